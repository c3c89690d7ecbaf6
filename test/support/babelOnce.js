const { createTransformer } = require('babel-jest');

/** Jest's cache is per project, so each version of React would compile the same source again. */
const compiled = new Map();

exports.createTransformer = (settings) => {
  const babel = createTransformer(settings);
  return {
    ...babel,
    process(source, file, options) {
      const key = JSON.stringify([file, source, settings, options.instrument, options.supportsStaticESM]);
      if (!compiled.has(key)) compiled.set(key, babel.process(source, file, options));
      return compiled.get(key);
    },
  };
};
