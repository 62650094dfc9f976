export { AESEngine, AESFastEngine, AESLightEngine } from '../engine/block/aes.js';
