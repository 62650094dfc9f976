// Conscrypt's RSA ciphers. The bare name `RSA` is not among them: it is BouncyCastle's.
import { BC_KEY_POLICY } from '../builtin/bc/rsa/key-policy.js';
import type { ServiceEntry } from '../builtin/family.js';
import { cipherService } from '../builtin/shared/cipher/scheme-cipher-spi.js';
import type { InitRequest, Scheme } from '../builtin/shared/cipher/scheme.js';
import { RsaOperation, oaepPaddingOf } from '../builtin/shared/rsa/cipher-operation.js';
import { ownRsaKey } from '../builtin/shared/rsa/key-rules.js';
import { DataLengthException } from '../engine/exceptions.js';
import { NO_PADDING, type RsaPadding, pkcs1Padding } from '../engine/rsa/paddings.js';
import type { RsaKey } from '../engine/rsa/rsa-key.js';
import { MGF1ParameterSpec, OAEPParameterSpec, PSource } from '../key/rsa/padding-specs.js';
import { kindOf } from '../lang/arguments.js';
import { IllegalStateException } from '../lang/exceptions.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
} from '../lang/security-exceptions.js';

/** Conscrypt tells sizes without the padding, and wants a padded ciphertext to be a whole block. */
class ConscryptRsaOperation extends RsaOperation {
  readonly blockSize: number;
  readonly #outputSize: number;
  readonly #leastInput: number;

  constructor(request: InitRequest, key: RsaKey, padding: RsaPadding, oaep?: OAEPParameterSpec) {
    super(request, key, padding, oaep);
    const plainSize = key.size - padding.overhead;
    [this.blockSize, this.#outputSize] = request.encrypting ? [plainSize, key.size] : [key.size, plainSize];
    this.#leastInput = request.encrypting || padding === NO_PADDING ? 0 : key.size;
  }

  override outputSize(): number {
    return this.#outputSize;
  }

  protected override transform(input: Uint8Array): Uint8Array {
    if (input.length >= this.#leastInput) return super.transform(input);
    throw new BadPaddingException(`The ciphertext must have ${this.#leastInput} bytes, not ${input.length}`);
  }

  protected override raise(block: Uint8Array): Uint8Array {
    try {
      return super.raise(block);
    } catch (error) {
      const { message, cause } = error as Error;
      throw cause instanceof DataLengthException ? new IllegalBlockSizeException(message, cause) : error;
    }
  }
}

/** @param digest for OAEP, where it also makes the masks. SunJCE would make them with SHA-1 */
function schemeOf(padding: string, digest?: string): Scheme {
  const named = digest
    ? new OAEPParameterSpec(digest, 'MGF1', new MGF1ParameterSpec(digest), PSource.PSpecified.DEFAULT)
    : undefined;
  return {
    get blockSize(): number {
      throw new IllegalStateException("RSA's block size depends on the key. Call init first");
    },
    start(request) {
      const { params, encrypting } = request;
      if (params && !(params instanceof OAEPParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`RSA takes only an OAEPParameterSpec, not ${kindOf(params)}`);
      }
      const key = ownRsaKey(request.key, BC_KEY_POLICY).rsaKey();
      // Under another padding Conscrypt leaves the spec to BC, for which it means OAEP.
      const oaep = params ?? named;
      const plain = padding === 'NoPadding' ? NO_PADDING : pkcs1Padding(key.numbers.isPrivate === encrypting);
      const chosen = oaep ? oaepPaddingOf(oaep, InvalidAlgorithmParameterException) : plain;
      return new ConscryptRsaOperation(request, key, chosen, oaep);
    },
  };
}

function row(padding: string, digest?: string): ServiceEntry {
  return cipherService({
    algorithm: `RSA/ECB/${padding}`,
    aliases: [`RSA/None/${padding}`],
    standsFor: `RSA/ECB/${padding}`,
    schemes: () => schemeOf(padding, digest),
  });
}

/** The ciphers under their full names. */
export function rsaCiphers(): ServiceEntry[] {
  return [
    row('NoPadding'),
    row('PKCS1Padding'),
    row('OAEPPadding', 'SHA-1'),
    ...[1, 224, 256, 384, 512].map((size) => row(`OAEPWithSHA-${size}AndMGF1Padding`, `SHA-${size}`)),
  ];
}
