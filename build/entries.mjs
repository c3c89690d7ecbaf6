/** Each peer dependency, with its global in a script tag. */
export const PEERS = { react: 'React', 'react-dom': 'ReactDOM' };

export const SUBPATHS = ['onblur', 'audit', 'find-dom-node'];
export const ENTRIES = Object.fromEntries(['index', ...SUBPATHS].map((entry) => [entry, `src/${entry}.ts`]));

/** The entries that hold components. The others have no default export, and are imported for their side effect. */
export const DEFAULT_EXPORTS = { index: 'onClickOutside', onblur: 'withOnBlur' };
export const hasComponents = (entry) => entry in DEFAULT_EXPORTS;

export const HOCS = ['hoc/onClickOutside/onClickOutside', 'hoc/withOnBlur/withOnBlur'];

/** The files of `src` that the ES builds mark with 'use client'. A server component can use the others' exports. */
export const CLIENT_MODULES = [...HOCS, 'hooks/useOutsideClick', 'hooks/useOnBlur', 'hooks/ClickOutside'];
