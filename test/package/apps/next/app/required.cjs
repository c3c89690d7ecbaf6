module.exports = require('react-onoutside').IGNORE_CLASS_NAME;
