import { findDOMNode } from 'react-onclickoutside/find-dom-node';
import ReactDOM from 'react-dom';

console.log(findDOMNode(null), ReactDOM.findDOMNode === findDOMNode);
