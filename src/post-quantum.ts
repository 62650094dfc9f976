/**
 * ML-KEM and ML-DSA, which only a program that uses them should have to load: `register(mlKem, mlDsa)`, with `register`
 * from `jca-ts/core`.
 * @module jca-ts/post-quantum
 */
export { mlKem } from './builtin/sun-jce/kem/ml-kem.js';
export { mlDsa } from './builtin/sun/ml-dsa.js';
