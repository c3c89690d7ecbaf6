import * as ReactDOM from 'react-dom';

export const namespace = (instance) => ReactDOM.findDOMNode(instance);
