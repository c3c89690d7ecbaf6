const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

console.log(renderToString(createElement(require('./page.cjs'))));
