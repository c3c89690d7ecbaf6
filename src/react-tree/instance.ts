export type Props = Record<string, unknown>;

/** A wrapper, a class instance beneath it, or whatever was handed to `wrappedRef`. */
export interface Instance {
  props?: Props;
  instanceRef?: Instance | null;
  getInstance?(): Instance | null;
  handleClickOutside?: unknown;
  setClickOutsideRef?: unknown;
}
