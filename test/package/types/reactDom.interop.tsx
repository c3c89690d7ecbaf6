import 'react-onoutside/find-dom-node';
import ReactDOM from 'react-dom';

export const node: Element | Text | null = ReactDOM.findDOMNode(document.body);
