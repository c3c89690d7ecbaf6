import { comparisonsFor } from './comparison';
import type { Cleanup } from '../dom/listen';
import { listenUnseen } from './unseenListeners';

/** Runs in the capture phase, in time to add listeners at the end of the path. */
function prepareFor(event: Event): void {
  if (event.composedPath().includes(document)) comparisonsFor(event);
}

/** One instance's listeners where the original had its own: on the document, in the bubble phase. */
export class DocumentListeners {
  private cleanupsByType = new Map<string, Cleanup[]>();

  constructor(private listener: (event: Event) => void) {}

  /** Listens for just these types. A listener that stays keeps its place among the document's. */
  listenFor(types: string[]): void {
    for (const type of this.cleanupsByType.keys()) if (!types.includes(type)) this.remove(type);
    for (const type of types) if (!this.cleanupsByType.has(type)) this.add(type);
  }

  private add(type: string): void {
    this.cleanupsByType.set(type, [
      listenUnseen(window, type, 'capture', prepareFor),
      // For where the window can't be listened on.
      listenUnseen(document, type, 'capture', prepareFor),
      listenUnseen(document, type, 'bubble', this.listener),
    ]);
  }

  private remove(type: string): void {
    for (const cleanup of this.cleanupsByType.get(type) ?? []) cleanup();
    this.cleanupsByType.delete(type);
  }
}
