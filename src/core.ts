/**
 * The same classes and registry as `jca-ts`, with nothing installed. `register` the families that the application uses,
 * and a bundler leaves out the rest.
 * @module jca-ts/core
 */
export * from './api.js';
export * from './families.js';
export { type AlgorithmFamily, register } from './builtin/family.js';
