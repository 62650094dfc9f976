/**
 * The contracts that a provider's ciphers, signatures, MACs and digests must keep, as checks for any test runner.
 * @module jca-ts/testing
 */
export { asyncCipherContract } from './testing/async-contract.js';
export type { AsyncContractCheck, ContractCheck, ContractProviders } from './testing/checks.js';
export { cipherContract } from './testing/cipher-contract.js';
export {
  type MacContractOptions,
  type MessageDigestContractOptions,
  macContract,
  messageDigestContract,
} from './testing/hash-contracts.js';
export { type SignatureContractOptions, signatureContract } from './testing/signature-contract.js';
export type { CipherContractOptions } from './testing/subject.js';
export { type KeyWrapContractOptions, keyWrapContract } from './testing/wrap-contract.js';
