import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { pssEncoding } from '../../../engine/rsa/signature-encodings.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import type { Failure } from '../../../lang/failures.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ProviderException,
  SignatureException,
} from '../../../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Provider } from '../../../provider/provider.js';
import type { DigestAlgorithm } from '../digest/algorithms.js';
import { parametersOf } from '../parameters/codec.js';
import { digestsOf } from './padding-parameters.js';
import { RsaSignatureSpi, type Run, type SignatureRules } from './signature.js';
import { SignedMessage } from '../digest/signed-message.js';

/** What a name of PSS fixes. */
export interface PssVariant extends SignatureRules {
  /** The parameters until others are set. Without them, `setParameter` must be called. */
  readonly defaults?: PSSParameterSpec;
  /** Whether the message is a hash already. */
  readonly isRaw?: boolean;
  /** The digest, if the name has one. */
  readonly digest?: DigestAlgorithm;
  /** Whether MGF1 must use the message's digest. */
  readonly hasOneDigest?: boolean;
}

/** RSASSA-PSS. The key and the parameters may come in either order. */
export class PssSignatureSpi extends RsaSignatureSpi {
  readonly #variant: PssVariant;
  readonly #provider: Provider;
  #spec: PSSParameterSpec | undefined;
  #key: { readonly key: RsaKey; readonly restriction: PSSParameterSpec | null } | undefined;
  #run: Run | undefined;

  constructor(variant: PssVariant, provider: Provider) {
    super(variant);
    this.#variant = variant;
    this.#provider = provider;
    this.#spec = variant.defaults;
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    const { defaults, digest: named, keys } = this.#variant;
    // Null restores what the name fixes, and otherwise changes nothing.
    const spec = params ?? (named ? defaults : defaults && this.#spec);
    const Failure = InvalidAlgorithmParameterException;
    if (!(spec instanceof PSSParameterSpec)) throw new Failure(`PSS takes a PSSParameterSpec, not ${kindOf(params)}`);
    const [digest, maskDigest] = digestsOf(spec, Failure);
    if (named && digest !== named) throw new Failure(`This signature's name fixes the digest as ${named.name}`);
    if (this.#variant.hasOneDigest && digest !== maskDigest)
      throw new Failure('This provider needs one digest for both the message and MGF1');
    if (spec.getTrailerField() !== 1) throw new (keys.RangeFailure ?? Failure)("PSS's trailer field must be 1");
    const run = this.#key && this.#runOf(this.#key.key, spec, this.#key.restriction, Failure);
    if (run) this.checkFit(run, undefined, keys.RangeFailure ?? Failure);
    if (this.#run?.message.isEmpty === false) throw new ProviderException('Call setParameter before update');
    [this.#spec, this.#run] = [spec, run];
  }

  override engineGetParameters(): AlgorithmParameters | null {
    return this.#spec ? parametersOf('RSASSA-PSS', this.#spec, this.#provider) : null;
  }

  override engineDestroy(): void {
    super.engineDestroy();
    this.#run?.message.take().fill(0);
    this.#key = this.#run = undefined;
  }

  protected start(key: RsaKey, restriction: PSSParameterSpec | null): void {
    const run = this.#spec && this.#runOf(key, this.#spec, restriction, InvalidKeyException);
    if (run) this.checkFit(run);
    [this.#key, this.#run] = [{ key, restriction }, run];
  }

  protected run(): Run {
    if (this.#run) return this.#run;
    throw new SignatureException('RSASSA-PSS has no defaults. Call setParameter with a PSSParameterSpec first');
  }

  #runOf(key: RsaKey, spec: PSSParameterSpec, restriction: PSSParameterSpec | null, Failure: Failure): Run {
    const [digest, maskDigest] = digestsOf(spec, Failure);
    // RFC 4055, section 3.3: a key's own parameters fix both digests and the least salt.
    const [itsDigest, itsMaskDigest] = digestsOf(restriction ?? spec, Failure);
    const leastSalt = restriction?.getSaltLength() ?? 0;
    if (digest !== itsDigest || maskDigest !== itsMaskDigest || spec.getSaltLength() < leastSalt) {
      throw new Failure('The key is restricted to other PSS parameters. Pass those of key.getParams()');
    }
    const encoding = pssEncoding(key, digest.create(), maskDigest.create(), spec.getSaltLength());
    if (this.#variant.isRaw) return { key, encoding, message: new SignedMessage(undefined) };
    const scheme = { name: 'RSA-PSS', hash: digest.name, saltLength: spec.getSaltLength() } as const;
    return { key, encoding, message: new SignedMessage(digest), scheme: digest === maskDigest ? scheme : undefined };
  }
}
