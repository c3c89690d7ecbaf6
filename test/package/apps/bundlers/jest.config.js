module.exports = {
  testEnvironment: 'jsdom',
  setupFiles: ['./setup.js'],
  transform: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
  transformIgnorePatterns: ['/node_modules/(?!(old|native)-library/)'],
};
