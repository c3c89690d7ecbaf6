const { findDOMNode } = require('react-dom');

exports.required = (instance) => findDOMNode(instance);
