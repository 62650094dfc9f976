export { HKDFParameterSpec } from '../key/hkdf-parameter-spec.js';
export { KDF } from '../service/kdf.js';
export { KEM } from '../service/kem.js';
export { type KDFParameters, KDFSpi } from '../spi/kdf-spi.js';
export { KEMSpi } from '../spi/kem-spi.js';
