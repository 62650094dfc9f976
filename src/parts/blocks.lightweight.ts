export { BlowfishEngine } from '../engine/block/blowfish.js';
export { DESEngine } from '../engine/block/des.js';
export { DESedeEngine } from '../engine/block/desede.js';
export { RC2Engine, RC2Parameters } from '../engine/block/rc2.js';
export { RC4Engine } from '../engine/stream/rc4.js';
