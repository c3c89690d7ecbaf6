/** The class that makes an element, and its DOM descendants, count as inside. */
export const IGNORE_CLASS_NAME = 'ignore-react-onclickoutside';
