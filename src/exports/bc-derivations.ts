export { PKCS12Key } from '../builtin/bc/pkcs12-key.js';
export { RepeatedSecretKeySpec } from '../key/repeated-secret-key-spec.js';
export { ScryptKeySpec } from '../key/scrypt-key-spec.js';
