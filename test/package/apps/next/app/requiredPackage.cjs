module.exports = require('react-onoutside');
