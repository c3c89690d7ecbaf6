import { describeValue } from '../../options/describeValue';
import { API } from './options';
import type { Instance } from '../../react-tree/instance';
import { innermost } from '../wrapping';

export type Handler = (event: Event) => void;

/** What `config.handleClickOutside` returned, if that can serve as a handler. */
export function checkConfigHandler(displayName: string, handler: unknown): Handler {
  if (typeof handler === 'function') return handler as Handler;
  throw new TypeError(
    `${displayName}: config.handleClickOutside must return a function, as in (instance) => instance.close, ` +
      `but got ${describeValue(handler)}.`,
  );
}

function hasHandler({ props, handleClickOutside }: Instance): boolean {
  return typeof props?.handleClickOutside === 'function' || typeof handleClickOutside === 'function';
}

/** Calls the instance's `handleClickOutside` prop or method. A non-class may have handed `wrappedRef` to a class that has it. */
export function callHandlerOf(
  displayName: string,
  own: Instance,
  wrapped: Instance | null,
  event: Event,
): void {
  const instance = hasHandler(own) ? own : innermost(wrapped);
  const props = instance?.props;
  if (typeof props?.handleClickOutside === 'function') return props.handleClickOutside(event);
  if (typeof instance?.handleClickOutside === 'function') return instance.handleClickOutside(event);
  throw new Error(
    `${displayName} has no handler. Add a handleClickOutside method, prop or config option. ` +
      `With connect or another HOC, put ${API} innermost: connect(...)(${API}(Component)).`,
  );
}
