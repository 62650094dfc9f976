export { dhKem } from '../builtin/sun-jce/dhkem.js';
export { hkdf } from '../builtin/sun-jce/hkdf.js';
