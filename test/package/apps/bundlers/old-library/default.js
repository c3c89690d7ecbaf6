import ReactDOM from 'react-dom';

export const byDefault = (instance) => ReactDOM.findDOMNode(instance);
