export const HOCS = ['onClickOutside', 'withOnBlur'];
/** These wait for a completed press. */
export const PRESS_APIS = ['useOutsideClick', 'useOnBlur', 'ClickOutside'];
export const APIS = [...HOCS, ...PRESS_APIS];
/** These also hear focus and Escape. */
export const BLUR_APIS = ['withOnBlur', 'useOnBlur'];
/** These need no ref. */
export const TREE_APIS = [...HOCS, 'ClickOutside'];

export const allBut = (...left) => APIS.filter((api) => !left.includes(api));
