// As a CommonJS library, such as react-datepicker, loads the package.
exports.main = require('react-onclickoutside');
exports.onblur = require('react-onclickoutside/onblur');
