import { findDOMNode } from 'react-dom';

export const named = (instance) => findDOMNode(instance);
