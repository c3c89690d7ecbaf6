// Builds one entry for production with the installed webpack, and prints the warnings and errors.
const webpack = require('webpack');
const { version } = require('webpack/package.json');

const { entry, compress, alias, externals } = JSON.parse(process.argv[2]);

/** webpack 3 has no `mode`. These are the plugins that its guide gives for production. */
const forWebpack3 = () => ({
  plugins: [
    new webpack.DefinePlugin({ 'process.env.NODE_ENV': '"production"' }),
    new webpack.optimize.ModuleConcatenationPlugin(),
    new webpack.optimize.UglifyJsPlugin(),
  ],
});

function forLaterWebpack() {
  if (!compress) return { mode: 'production' };
  const Uglify = require('uglifyjs-webpack-plugin');
  return { mode: 'production', optimization: { minimizer: [new Uglify({ uglifyOptions: { compress } })] } };
}

const config = {
  entry,
  externals,
  resolve: { alias },
  output: { path: `${__dirname}/dist`, filename: 'main.js' },
  ...(version.startsWith('3.') ? forWebpack3() : forLaterWebpack()),
};

webpack(config, (error, stats) => {
  if (error) throw error;
  const { errors, warnings } = stats.toJson();
  console.log(JSON.stringify([...errors, ...warnings]));
});
