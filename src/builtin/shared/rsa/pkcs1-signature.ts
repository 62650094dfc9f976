import { OCTET_STRING, SEQUENCE, der } from '../../../format/asn1/der.js';
import { derAlgorithm, derOid } from '../../../format/asn1/identifiers.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { pkcs1Encoding } from '../../../engine/rsa/signature-encodings.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import type { PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import { lazy } from '../../../lang/lazy.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import type { SignatureSpi } from '../../../spi/signature-spi.js';
import type { DigestAlgorithm } from '../digest/algorithms.js';
import { RsaSignatureSpi, type Run, type SignatureRules } from './signature.js';
import { SignedMessage } from '../digest/signed-message.js';

/** How a DigestInfo starts. Some signers leave the NULL parameters out, and Java accepts that. */
function digestInfoPrefixes({ oid, size }: DigestAlgorithm): Uint8Array[] {
  return [derAlgorithm(oid), der(SEQUENCE, derOid(oid))].map((identifier) =>
    der(SEQUENCE, identifier, der(OCTET_STRING, new Uint8Array(size))).subarray(0, -size),
  );
}

class Pkcs1SignatureSpi extends RsaSignatureSpi {
  readonly #digest: DigestAlgorithm | undefined;
  readonly #prefixes: readonly Uint8Array[];
  #run: Run | undefined;

  constructor(rules: SignatureRules, digest: DigestAlgorithm | undefined, prefixes: readonly Uint8Array[]) {
    super(rules);
    this.#digest = digest;
    this.#prefixes = prefixes;
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    const { ParameterFailure } = this.rules;
    if (!ParameterFailure) super.engineSetParameter(params);
    else if (params) throw new ParameterFailure('PKCS#1 v1.5 takes no parameters. For PSS, the name is RSASSA-PSS');
  }

  override engineDestroy(): void {
    super.engineDestroy();
    this.#run?.message.take().fill(0);
    this.#run = undefined;
  }

  protected start(key: RsaKey, restriction: PSSParameterSpec | null): void {
    if (restriction) throw new InvalidKeyException('This key is restricted to RSASSA-PSS');
    const scheme = this.#digest && ({ name: 'RSASSA-PKCS1-v1_5', hash: this.#digest.name } as const);
    const run = { key, scheme, encoding: pkcs1Encoding(key, this.#prefixes), message: new SignedMessage(this.#digest) };
    this.checkFit(run, this.#digest?.size);
    this.#run = run;
  }

  protected run(): Run {
    return this.#run!;
  }
}

/** The maker of the SPIs of `…withRSA`. With no digest, the message is signed as it is. */
export function pkcs1Signature(rules: SignatureRules, digest?: DigestAlgorithm): () => SignatureSpi {
  const prefixes = lazy(() => (digest ? digestInfoPrefixes(digest) : [NO_BYTES]));
  return () => new Pkcs1SignatureSpi(rules, digest, prefixes());
}
