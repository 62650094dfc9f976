export { ChaChaEngine } from '../engine/stream/chacha.js';
export { ChaCha7539Engine } from '../engine/stream/chacha7539.js';
export { Salsa20Engine } from '../engine/stream/salsa20.js';
export { XSalsa20Engine } from '../engine/stream/xsalsa20.js';
