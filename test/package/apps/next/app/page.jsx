import 'react-onoutside/find-dom-node';
import { IGNORE_CLASS_NAME, isDomElementChild } from 'react-onoutside';
import Measured from './Measured';
import Menus from './Menus';
import required from './required.cjs';

/** A server component. Here the import of find-dom-node is harmless, and does nothing for the browser. */
export default function Page() {
  return (
    <>
      <button id="ignored" className={`btn ${IGNORE_CLASS_NAME}`}>
        {`${isDomElementChild(null, null)} ${required}`}
      </button>
      <Menus />
      <Measured />
    </>
  );
}
