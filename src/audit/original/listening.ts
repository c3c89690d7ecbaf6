import { keep } from './componentNode';
import { originalEventTypes, originalProp } from './props';
import type { OriginalState } from './answer';
import type { Subject } from '../subject';

/** How react-onclickoutside 6.13 would be listening for one instance. It touches no DOM. */
export class Original implements OriginalState {
  createdAt = performance.now();
  node = keep(null);
  listeners: { type: string; isPassive: boolean; isLeftOver: boolean }[] = [];
  isEnabled = false;

  constructor(private subject: Subject) {}

  /** It read `eventTypes` only here, and fixed here whether a listener could cancel. */
  enable(): void {
    if (this.isEnabled) return;
    this.isEnabled = true;
    const cancels = !!originalProp(this.subject, 'preventDefault');
    for (const type of originalEventTypes(this.subject)) {
      // Browsers make a document's wheel listeners passive by themselves.
      const isPassive = type === 'wheel' || (!cancels && (type === 'touchstart' || type === 'touchmove'));
      this.listeners.push({ type, isPassive, isLeftOver: false });
    }
  }

  /** It removed listeners by today's `eventTypes`, so one for a type that had left the prop stayed for good. */
  disable(): void {
    this.isEnabled = false;
    const types = originalEventTypes(this.subject);
    this.listeners = this.listeners.filter(({ type, isLeftOver }) => isLeftOver || !types.includes(type));
    for (const listener of this.listeners) listener.isLeftOver = true;
  }

  /** It read `disableOnClickOutside` only here. */
  mount(): void {
    if (!this.subject.wrapper.props.disableOnClickOutside) this.enable();
  }
}
