export { EC5Util, ECNamedCurveSpec, ECNamedCurveTable, ECPointUtil } from '../builtin/bc/ec/conversions.js';
export { ECUtil } from '../builtin/bc/ec/key-rules.js';
export { BCECPrivateKey, BCECPublicKey, ECPrivateKey, ECPublicKey } from '../builtin/bc/ec/keys.js';
export {
  ECNamedCurveGenParameterSpec,
  EdDSAParameterSpec,
  IESParameterSpec,
  RawEncodedKeySpec,
  SM2ParameterSpec,
  UserKeyingMaterialSpec,
  XDHParameterSpec,
} from '../builtin/bc/ec/parameter-specs.js';
export {
  ECNamedCurveParameterSpec,
  ECParameterSpec,
  ECPrivateKeySpec,
  ECPublicKeySpec,
} from '../builtin/bc/ec/specs.js';
export * from '../builtin/bc/rfc8410-keys.js';
