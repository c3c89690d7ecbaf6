// Bundles one script into dist/main.js, and prints the warnings as JSON.
import path from 'node:path';
import { promisify } from 'node:util';

const { bundler, entry, mode, alias = {}, external = [], config } = JSON.parse(process.argv[2]);
process.env.NODE_ENV = mode;
const minify = mode === 'production';

async function buildWithWebpackApi(compile) {
  const { default: settings } = config ? await import(config) : {};
  const options = { entry: path.resolve(entry), mode, resolve: { alias }, externals: external };
  const stats = await promisify(compile)({ ...options, performance: false, ...settings });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  if (errors.length) throw new Error(errors[0].message);
  return warnings.map(({ message }) => message);
}

const BUNDLERS = {
  async esbuild() {
    const { build } = await import('esbuild');
    const options = { entryPoints: [entry], outfile: 'dist/main.js', bundle: true, minify, alias, external };
    return (await build(options)).warnings.map(({ text }) => text);
  },
  webpack: async () => buildWithWebpackApi((await import('webpack')).default),
  rspack: async () => buildWithWebpackApi((await import('@rspack/core')).rspack),
  async vite() {
    const { build } = await import('vite');
    const warnings = [];
    const rolldownOptions = {
      input: entry,
      external,
      output: { entryFileNames: 'main.js', format: 'iife' },
      // It remarks on every package's "use client".
      onwarn: ({ code, message }) => code === 'MODULE_LEVEL_DIRECTIVE' || warnings.push(message),
    };
    await build({ mode, logLevel: 'error', resolve: { alias }, build: { minify, rolldownOptions } });
    return warnings;
  },
};

console.log(JSON.stringify(await BUNDLERS[bundler]()));
