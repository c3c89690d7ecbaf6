export default {
  ignoreWarnings: [/export 'findDOMNode'/],
};
