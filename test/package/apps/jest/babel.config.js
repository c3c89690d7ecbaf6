module.exports = { presets: ['@babel/preset-react'], plugins: ['@babel/plugin-transform-modules-commonjs'] };
