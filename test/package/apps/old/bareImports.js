import 'react-onclickoutside/find-dom-node';
import 'react-onclickoutside/audit';
import { findDOMNode, version } from 'react-dom';

window.result = [version.split('.')[0], findDOMNode(document.body).tagName, window.REACT_ONOUTSIDE_AUDIT];
