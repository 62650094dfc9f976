import type { KeyKind } from '../kind.js';

const ML_KEM = {
  '2.16.840.1.101.3.4.4.1': 'ML-KEM-512',
  '2.16.840.1.101.3.4.4.2': 'ML-KEM-768',
  '2.16.840.1.101.3.4.4.3': 'ML-KEM-1024',
};
const ML_DSA = {
  '2.16.840.1.101.3.4.3.17': 'ML-DSA-44',
  '2.16.840.1.101.3.4.3.18': 'ML-DSA-65',
  '2.16.840.1.101.3.4.3.19': 'ML-DSA-87',
};

const keys = (): KeyKind['keys'] =>
  Object.fromEntries(
    Object.entries({ ...ML_KEM, ...ML_DSA }).map(([oid, name]) => [
      oid,
      { name, algorithm: name.replace(/-\d+$/, '') },
    ]),
  );

/** The keys of ML-KEM (RFC 9935) and of ML-DSA (RFC 9881). An identifier of ML-DSA also stands for its signatures. */
export const moduleLatticeKind: KeyKind = { keys: /* @__PURE__ */ keys(), signatures: ML_DSA };
