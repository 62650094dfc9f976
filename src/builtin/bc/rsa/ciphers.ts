import { DataLengthException } from '../../../engine/exceptions.js';
import { redrawingZeros } from '../../../engine/rsa/encodings.js';
import { NO_PADDING, type RsaPadding, pkcs1Padding } from '../../../engine/rsa/paddings.js';
import { withoutLeadingZeros } from '../../../engine/rsa/rsa-engine.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { OAEP_OID, RSA_OID, X500_RSA_OID } from '../../../format/oids.js';
import type { Key } from '../../../key/key.js';
import { MGF1ParameterSpec, OAEPParameterSpec, PSource } from '../../../key/rsa/padding-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '../../../lang/exceptions.js';
import { type Failure, inPlaceOf, recast } from '../../../lang/failures.js';
import {
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { SchemeCipherSpi, cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { InitRequest, Scheme, SchemeTable } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { RsaOperation, oaepPaddingOf } from '../../shared/rsa/cipher-operation.js';
import { ownRsaKey } from '../../shared/rsa/key-rules.js';
import { BC_KEY_POLICY } from './key-policy.js';

const OAEP_PADDING = /^OAEP(?:WITH(MD5|SHA-?1|SHA(?:-|3-)?(?:224|256|384|512))ANDMGF1)?PADDING$/;

/** BC tells the sizes of its lightweight engines, and lets their exceptions through. */
class BcRsaOperation extends RsaOperation {
  readonly blockSize: number;
  readonly #key: RsaKey;
  readonly #outputSize: number;
  readonly #takesSignByte: boolean;

  constructor(request: InitRequest, key: RsaKey, padding: RsaPadding, oaep?: OAEPParameterSpec) {
    super(request, key, padding, oaep);
    const plainSize = key.size - Math.max(padding.overhead, 1);
    [this.blockSize, this.#outputSize] = request.encrypting ? [plainSize, key.size] : [key.size, plainSize];
    this.#key = key;
    this.#takesSignByte = !request.encrypting && padding === AS_NUMBER;
  }

  override outputSize(): number {
    return this.#outputSize;
  }

  protected override checkSize(size: number, Failure: Failure): void {
    try {
      super.checkSize(size, Failure);
    } catch (error) {
      const reachesEngine = this.#takesSignByte && size === this.#key.size + 1;
      const Java = reachesEngine ? DataLengthException : ArrayIndexOutOfBoundsException;
      throw inPlaceOf(error instanceof IllegalBlockSizeException && Java, error as Error);
    }
  }

  protected override raise(block: Uint8Array): Uint8Array {
    return this.#key.apply(block);
  }
}

/** BC reads an unpadded block as a number, so decryption loses its leading zeros. */
const AS_NUMBER: RsaPadding = { overhead: 0, pad: NO_PADDING.pad, unpad: withoutLeadingZeros };

/** Unlike SunJCE, BC makes the masks with the digest in the padding's name. */
function oaepSpecOf(padding: string): OAEPParameterSpec | undefined {
  const match = OAEP_PADDING.exec(padding);
  if (!match) return undefined;
  const digest = (match[1] ?? 'SHA-1').replace(/^SHA(?=\d+$)/, 'SHA-');
  return new OAEPParameterSpec(digest, 'MGF1', new MGF1ParameterSpec(digest), PSource.PSpecified.DEFAULT);
}

/** The modes `1` and `2` let only the private key, or only the public key, encrypt. */
function schemeOf(mode: string, padding: string): Scheme {
  if (!/^(NONE|ECB|1|2)$/.test(mode)) throw new NoSuchAlgorithmException(`RSA has no mode '${mode}'. Use NONE`);
  const named = oaepSpecOf(padding);
  if (!named && !/^(NO|PKCS1)PADDING$/.test(padding))
    throw new NoSuchPaddingException(`RSA has no padding '${padding}'`);
  return {
    get blockSize(): number {
      throw new IllegalStateException("RSA's block size depends on the key. Call init first");
    },
    defaultParameters: (provider) => (named ? parametersOf('OAEP', named, provider) : null),
    start(request, previous) {
      const { encrypting, wrapping, params } = request;
      if (params && !(params instanceof OAEPParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`RSA takes only an OAEPParameterSpec, not ${kindOf(params)}`);
      }
      const key = ownRsaKey(request.key, BC_KEY_POLICY).rsaKey();
      const { isPrivate } = key.numbers;
      if (encrypting && !wrapping && mode === (isPrivate ? '2' : '1')) {
        throw new InvalidKeyException(`In mode ${mode}, only the other half of the pair encrypts`);
      }
      // In BC a spec turns any padding into OAEP, and holds until another is given.
      const oaep = params ?? (previous as RsaOperation | undefined)?.oaep ?? named;
      if (oaep) return new BcRsaOperation(request, key, oaepPaddingOf(oaep, InvalidAlgorithmParameterException), oaep);
      const chosen = padding === 'NOPADDING' ? AS_NUMBER : pkcs1Padding(isPrivate === encrypting, redrawingZeros);
      return new BcRsaOperation(request, key, chosen);
    },
  };
}

/** Alone among ciphers, BC's RSA blames the key if `unwrap` finds no factory. */
class BcRsaCipherSpi extends SchemeCipherSpi {
  protected override keyOf(encoded: Uint8Array, algorithm: string, keyType: number): Key {
    try {
      return super.keyOf(encoded, algorithm, keyType);
    } catch (cause) {
      throw recast(cause, InvalidKeyException, NoSuchAlgorithmException);
    }
  }
}

function rsaCipher(algorithm: string, ownPadding: string, ownMode = 'NONE'): ServiceEntry {
  const schemes: SchemeTable = (mode = ownMode, padding = ownPadding) =>
    schemeOf(mode.toUpperCase(), padding.toUpperCase());
  const aliases = /^\d/.test(algorithm) ? [`OID.${algorithm}`] : [];
  return {
    ...cipherService({ algorithm, aliases, standsFor: `RSA/NONE/${ownPadding}`, schemes }),
    create: (provider) => new BcRsaCipherSpi(schemes, provider),
  };
}

/** BC's RSA ciphers. The bare name has no padding. */
export function rsaCiphers(): ServiceEntry[] {
  return [
    ...['RSA', 'RSA/RAW'].map((name) => rsaCipher(name, 'NoPadding')),
    ...['RSA/PKCS1', RSA_OID, X500_RSA_OID].map((name) => rsaCipher(name, 'PKCS1Padding')),
    ...['RSA/OAEP', OAEP_OID].map((name) => rsaCipher(name, 'OAEPPadding')),
    ...['1', '2'].map((mode) => rsaCipher(`RSA/${mode}`, 'PKCS1Padding', mode)),
  ];
}
