/**
 * The contract that a provider's cipher must keep, as checks for any test runner.
 * @module jca-ts/testing
 */
export { type AsyncContractCheck, asyncCipherContract } from './testing/async-contract.js';
export { type ContractCheck, cipherContract } from './testing/cipher-contract.js';
export type { CipherContractOptions } from './testing/subject.js';
export { type KeyWrapContractOptions, keyWrapContract } from './testing/wrap-contract.js';
