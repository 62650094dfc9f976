export { Arrays } from '../util/bc/arrays.js';
export { BigIntegers } from '../util/bc/big-integers.js';
export { Base64, Hex } from '../util/bc/encoders.js';
