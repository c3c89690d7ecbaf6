import { IGNORE_CLASS_NAME, isDomElementChild } from 'react-onoutside';
import Menus from './Menus';
import required from './required.cjs';

/** A server component. */
export default function Page() {
  return (
    <>
      <button id="ignored" className={`btn ${IGNORE_CLASS_NAME}`}>
        {`${isDomElementChild(null, null)} ${required}`}
      </button>
      <Menus />
    </>
  );
}
