export { ec } from '../builtin/sun-ec/ec.js';
export { edDsa } from '../builtin/sun-ec/eddsa.js';
export { xdh } from '../builtin/sun-ec/xdh.js';
export { diffieHellman } from '../builtin/sun-jce/diffie-hellman.js';
export { dsa } from '../builtin/sun/dsa.js';
