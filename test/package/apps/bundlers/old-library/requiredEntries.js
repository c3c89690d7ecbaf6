exports.main = require('react-onclickoutside');
exports.onblur = require('react-onclickoutside/onblur');
exports.audit = require('react-onclickoutside/audit');
exports.findDomNode = require('react-onclickoutside/find-dom-node');
