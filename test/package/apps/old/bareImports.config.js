module.exports = {
  entry: './bareImports.js',
  // Only this mode drops imports that have no side effects, and only development code has the audit.
  mode: 'production',
  optimization: { nodeEnv: 'development' },
  resolve: { alias: { react: 'react-19', 'react-dom': 'react-dom-19' } },
};
