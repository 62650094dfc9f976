export { CipherInputStream, CipherOutputStream } from '../engine/io/cipher-streams.js';
