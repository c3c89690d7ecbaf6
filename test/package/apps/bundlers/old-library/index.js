// The tests copy this folder into node_modules too, as tools treat a dependency differently from the app's own code.
export { byDefault } from './default.js';
export { named } from './named.js';
export { namespace } from './namespace.js';
export { required } from './required.js';
