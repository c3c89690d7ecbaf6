// Importing this entry gives react-dom back the `findDOMNode` that React 19 removed. It uses no other file of the package.
import type { ReactInstance } from 'react';
import ReactDOM from 'react-dom';

declare module 'react-dom' {
  /** Put back by `react-onoutside/find-dom-node`. */
  function findDOMNode(instance: ReactInstance | null | undefined): Element | Text | null;
}

type FindDOMNode = (instance: ReactInstance | null | undefined) => Element | Text | null;

interface AnyReactDOM {
  version?: string;
  findDOMNode?: FindDOMNode;
  /** React 19 keeps its function here, once `react-dom/client` has loaded. That one takes only instances. */
  __DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { findDOMNode?: FindDOMNode | null };
}

const ELEMENT_NODE = 1;

// The default import is the object that `require` gives, and from which bundlers read the named imports.
const reactDom: AnyReactDOM = ReactDOM;

const reportedClasses = /* @__PURE__ */ new WeakSet<object>();

function isElement(instance: ReactInstance): instance is Element {
  return (instance as Element).nodeType === ELEMENT_NODE;
}

/** While the audit is on, tells a team which classes still depend on this entry. */
function reportClassOf(instance: ReactInstance): void {
  if (!Reflect.get(globalThis, 'REACT_ONOUTSIDE_AUDIT') || !('isReactComponent' in Object(instance))) return;
  const componentClass: { displayName?: string; name: string } = instance.constructor;
  if (reportedClasses.has(componentClass)) return;
  reportedClasses.add(componentClass);
  const name = componentClass.displayName || componentClass.name || 'a class with no name';
  console.warn(`react-onoutside/find-dom-node: findDOMNode was called for ${name}. A ref can replace it.`);
}

const restored: FindDOMNode = (instance) => {
  if (instance === null || instance === undefined) return null;
  if (isElement(instance)) return instance;
  // Read at each call: `react-dom/client` loads after this entry, which can't import it as React 17 has none.
  const find = reactDom.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.findDOMNode;
  if (!find) {
    throw new Error(
      "react-onoutside/find-dom-node: findDOMNode can't work, as " +
        (find === null
          ? 'react-dom/client has not loaded. It finds only what react-dom renders in a DOM, not on a server or in react-test-renderer.'
          : `react-dom ${reactDom.version} no longer has it among its internals. Use a ref, or React 19.`),
    );
  }
  if (process.env.NODE_ENV !== 'production') reportClassOf(instance);
  return find(instance);
};

/**
 * The first DOM node that a class instance renders now, or null. An element gives itself, `null` and
 * `undefined` give null, and anything else throws. Where react-dom has its own function, this is that one.
 */
export const findDOMNode: FindDOMNode = reactDom.findDOMNode || restored;

// An assignment would throw where a test has frozen react-dom.
if (!reactDom.findDOMNode) Reflect.set(reactDom, 'findDOMNode', findDOMNode);
