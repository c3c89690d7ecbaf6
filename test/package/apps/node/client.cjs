const { createElement } = require('react');
const { hydrateRoot } = require('react-dom/client');

hydrateRoot(document.getElementById('app'), createElement(require('./page.cjs')));
