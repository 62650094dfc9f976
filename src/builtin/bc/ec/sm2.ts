// BC's SM2 ciphers and signatures, over the lightweight engines.
import { ParametersWithID } from '../../../engine/ec/key-parameters.js';
import { SM2Engine } from '../../../engine/ec/sm2-engine.js';
import { SM2Signer } from '../../../engine/ec/sm2-signer.js';
import { type CipherParameters, ParametersWithRandom } from '../../../engine/parameters.js';
import { SHA256_WITH_SM2_OID, SM3_WITH_SM2_OID } from '../../../format/oids.js';
import type { PrivateKey, PublicKey } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { UnsupportedOperationException } from '../../../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { SecureRandom } from '../../../service/secure-random.js';
import { SignatureSpi } from '../../../spi/signature-spi.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { InitRequest } from '../../shared/cipher/scheme.js';
import type { DigestAlgorithm } from '../../shared/digest/algorithms.js';
import { bcDigestAlgorithms } from '../digest/digests.js';
import { ECUtil } from './key-rules.js';
import { SM2ParameterSpec } from './parameter-specs.js';
import { WholeMessageOperation } from './whole-message.js';

const GM = '1.2.156.10197.1';

/** By digest: the last number of the identifier of the cipher, under `301.3.2`. */
const CIPHER_ARCS: Readonly<Record<string, number | undefined>> = {
  SM3: 1,
  SHA1: 2,
  SHA224: 3,
  SHA256: 4,
  SHA384: 5,
  SHA512: 6,
  RIPEMD160: 7,
  MD5: 11,
};
const SIGNATURE_OIDS: Partial<Record<string, string>> = { SM3: SM3_WITH_SM2_OID, SHA256: SHA256_WITH_SM2_OID };

/** The order is always C1C2C3, and parameters are passed over. */
class Sm2Operation extends WholeMessageOperation {
  readonly iv = null;
  readonly #engine: SM2Engine;

  constructor({ encrypting, key, random }: InitRequest, digest: DigestAlgorithm) {
    super();
    const half = encrypting
      ? ECUtil.generatePublicKeyParameter(key)
      : ECUtil.generatePrivateKeyParameter(key as PrivateKey);
    this.#engine = new SM2Engine(digest.create());
    this.#engine.init(encrypting, new ParametersWithRandom(half, random));
  }

  parameters(): null {
    return null;
  }

  outputSize(inputLength: number): number {
    return this.#engine.getOutputSize(this.buffered + inputLength);
  }

  wrap(): never {
    throw new UnsupportedOperationException("SM2 wraps no keys. Encrypt the key's getEncoded() instead");
  }

  unwrap(): never {
    return this.wrap();
  }

  override wipe(): void {
    super.wipe();
    this.#engine.destroy();
  }

  protected transform(message: Uint8Array): Uint8Array {
    return this.#engine.processBlock(message, 0, message.length);
  }
}

function sm2Cipher(digest: DigestAlgorithm, arc: number): ServiceEntry {
  const names = [`SM2WITH${digest.shortName}`, `${GM}.301.3.2.${arc}`];
  const [algorithm, ...aliases] = digest.name === 'SM3' ? ['SM2', ...names] : names;
  return cipherService({
    algorithm,
    aliases,
    standsFor: 'SM2/NONE/NoPadding',
    schemes(mode = 'NONE', padding = 'NOPADDING') {
      if (mode !== 'NONE') throw new NoSuchAlgorithmException('The mode of SM2 is NONE. For C1C3C2, use SM2Engine');
      if (padding !== 'NOPADDING') throw new NoSuchPaddingException('SM2 takes only NoPadding');
      return { blockSize: 0, start: (request) => new Sm2Operation(request, digest) };
    },
  });
}

class Sm2SignatureSpi extends SignatureSpi {
  readonly #signer: SM2Signer;
  #id: Uint8Array | undefined;

  constructor(digest: DigestAlgorithm) {
    super();
    this.#signer = new SM2Signer(digest.create());
  }

  engineInitVerify(publicKey: PublicKey): void {
    this.#signer.init(false, this.#withId(ECUtil.generatePublicKeyParameter(publicKey)));
  }

  engineInitSign(privateKey: PrivateKey, random: SecureRandom): void {
    const key = ECUtil.generatePrivateKeyParameter(privateKey);
    this.#signer.init(true, this.#withId(new ParametersWithRandom(key, random)));
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.#signer.update(input, offset, length);
  }

  engineSign(): Uint8Array {
    return this.#signer.generateSignature();
  }

  engineVerify(signature: Uint8Array): boolean {
    return this.#signer.verifySignature(signature);
  }

  /** As in BouncyCastle, it counts from the next `initSign` or `initVerify` on. */
  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    if (!(params instanceof SM2ParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`SM2 takes an SM2ParameterSpec, not ${kindOf(params)}`);
    }
    this.#id = params.getID();
  }

  override engineDestroy(): void {
    this.#signer.destroy();
  }

  #withId(key: CipherParameters): CipherParameters {
    return this.#id ? new ParametersWithID(key, this.#id) : key;
  }
}

/** `SM2`, `SM3withSM2`, and the same over other digests. */
export function sm2Services(): ServiceEntry[] {
  return bcDigestAlgorithms().flatMap((digest) => {
    const [cipherArc, oid] = [CIPHER_ARCS[digest.shortName], SIGNATURE_OIDS[digest.shortName]];
    const signature: ServiceEntry = {
      type: 'Signature',
      algorithm: `${digest.shortName}WITHSM2`,
      aliases: oid ? [oid] : [],
      create: () => new Sm2SignatureSpi(digest),
    };
    return [...(cipherArc ? [sm2Cipher(digest, cipherArc)] : []), ...(oid ? [signature] : [])];
  });
}
