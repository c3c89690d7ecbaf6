import { API } from './onClickOutside.options';
import type { Instance } from './wrapping';

export type Handler = (event: Event) => void;

/** What `config.handleClickOutside` returned, if that can serve as a handler. */
export function checkConfigHandler(displayName: string, handler: unknown): Handler {
  if (typeof handler === 'function') return handler as Handler;
  throw new TypeError(
    `${displayName}: config.handleClickOutside must return a function, as in (instance) => instance.close.`,
  );
}

/** Calls the first `handleClickOutside` that these instances have. An instance's prop comes before its method. */
export function callFirstHandler(displayName: string, instances: (Instance | null)[], event: Event): void {
  for (const instance of instances) {
    if (typeof instance?.props?.handleClickOutside === 'function')
      return instance.props.handleClickOutside(event);
    if (typeof instance?.handleClickOutside === 'function') return instance.handleClickOutside(event);
  }
  throw new Error(
    `${displayName} has no handler. Add a handleClickOutside method, prop or config option. ` +
      `With connect or another HOC, put ${API} innermost: connect(...)(${API}(Component)).`,
  );
}
