import { read } from './nodes';

/** True if `node` is `parent` or one of its DOM descendants; false if either is missing. */
export function isDomElementChild(parent?: EventTarget | null, node?: EventTarget | null): boolean {
  while (node && node !== parent) node = read(node as Node, 'parentNode');
  return !!node;
}
