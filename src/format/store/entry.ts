// What every type of key store holds, and how much of it.
import type { Certificate } from '../../key/certificate/certificate.js';
import { IOException } from '../../lang/exceptions.js';

/** The largest file: a hundred times Java's `cacerts`. */
export const MAX_STORE_SIZE = 16 * 2 ** 20;
/** The most entries in a store. In PKCS12, each certificate of a chain counts as one. */
const MAX_ENTRIES = 100_000;
/** The most certificates in one chain. */
const MAX_CHAIN_LENGTH = 100;

/** An entry. A key stays as the file protects it, so it needs no known algorithm to survive a load and a store. */
export interface StoredEntry {
  readonly kind: 'private' | 'secret' | 'trusted';
  /** As it was spelled. */
  readonly alias: string;
  /** In milliseconds since 1970. */
  readonly created: number;
  /** Empty for a trusted certificate. */
  readonly protectedKey: Uint8Array;
  /** A private key's chain, or the one trusted certificate. */
  readonly certificates: readonly Certificate[];
}

/** Makes the provider's certificate of its DER. */
export type CertificateDecoder<Made extends Certificate = Certificate> = (encoded: Uint8Array) => Made;

/** Refuses more entries than a store may have. */
export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES) throw new IOException(`A key store is limited to ${MAX_ENTRIES} entries`);
}

/** Refuses a longer chain than a key may have. */
export function checkChainLength(length: number): void {
  if (length > MAX_CHAIN_LENGTH) throw new IOException(`A chain is limited to ${MAX_CHAIN_LENGTH} certificates`);
}
