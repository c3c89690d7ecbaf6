import { pathOf } from './nodes';

/** Whether a click along this path makes a label focus and click `target`, or the host that hides it. */
export function leadsToControl(path: Node[], target: Node): boolean {
  return (path as HTMLLabelElement[]).some((node) => {
    const { control } = node;
    if (!control || node.localName !== 'label') return false;
    return !path.includes(control) && pathOf(control).includes(target);
  });
}

/** Whether this is a download link or a file input. */
export function savesOrOpensFile(node: Node): boolean {
  const link = node as HTMLAnchorElement;
  return link.type === 'file' || (typeof link.download === 'string' && link.hasAttribute('download'));
}
