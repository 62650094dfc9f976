import { type PrivateKey, type PublicKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asString } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { SignatureException } from '../lang/security-exceptions.js';
import type { Provider } from '../provider/provider.js';
import { Signature } from '../service/signature.js';
import { type Absorber, type AbsorbingOptions, COMMON_CLAUSES, type Clause, type Way, checksOf } from './absorbing.js';
import { type AsyncContractCheck, checkOptions, demand, ifSynchronous, referenceOf } from './checks.js';

/** Names a signature, and says how to start it. */
export interface SignatureContractOptions extends AbsorbingOptions {
  /** The key to sign with. With `only: 'sign'`, no other provider sees it. */
  readonly privateKey: PrivateKey;
  /** The key to verify with. */
  readonly publicKey: PublicKey;
  /** What `setParameter` gets, if the algorithm takes any. */
  readonly params?: AlgorithmParameterSpec;
  /** For a provider that does one half, as a remote signer does. It needs a `reference`. */
  readonly only?: 'sign' | 'verify';
}

type Half = 'sign' | 'verify';

/** A verifier, which can also be shown a signature that was changed. */
interface Verifier extends Absorber {
  acceptsDamaged(message: Uint8Array, damage: (signature: Uint8Array) => Uint8Array): Promise<boolean>;
}

const DAMAGES: Record<string, (signature: Uint8Array) => Uint8Array> = {
  'with one bit changed': (signature) => signature.map((byte, i) => (i === signature.length >> 1 ? byte ^ 1 : byte)),
  'cut in half': (signature) => signature.slice(0, signature.length >> 1),
  'of no bytes': () => new Uint8Array(0),
};

const VERIFYING_CLAUSES: Record<string, Clause<Verifier>> = {
  async 'a damaged signature gives false or SignatureException'(start, message) {
    for (const [how, damage] of Object.entries(DAMAGES)) {
      const isAccepted = await start()
        .acceptsDamaged(message, damage)
        .catch((error: unknown) => {
          if (!(error instanceof SignatureException)) throw error;
        });
      demand(!isAccepted, `it accepts a signature ${how}`);
    }
  },
};

/**
 * The checks of a `Signature`, through `sign` and `verify` if the provider has them, and through their twins. The
 * `reference`, or else the provider itself, verifies what is signed and signs what is verified.
 *
 * @example
 * const options = { algorithm: 'SHA256withRSA', provider, privateKey, publicKey };
 * for (const { name, run } of signatureContract({ ...options, only: 'sign', reference: 'SunRsaSign' })) test(name, run);
 */
export function signatureContract(given: SignatureContractOptions): AsyncContractCheck[] {
  checkOptions(given, ['sign', 'verify']);
  const options = { ...given };
  const { algorithm, provider, privateKey, publicKey, params, only } = options;
  asString(algorithm, 'algorithm');
  [privateKey, publicKey].forEach(checkKey);
  const other = referenceOf(options) ?? provider;

  const init = (signature: Signature, half: Half): void =>
    half === 'sign' ? signature.initSign(privateKey) : signature.initVerify(publicKey);

  function create(from: Provider | string, half: Half, message?: Uint8Array): Signature {
    const signature = Signature.getInstance(algorithm, from);
    if (params) signature.setParameter(params);
    init(signature, half);
    if (message) signature.update(copyOf(message));
    return signature;
  }

  function start(half: Half, isAsync: boolean): Verifier {
    const signature = create(provider, half);
    const verify = (bytes: Uint8Array): boolean | Promise<boolean> =>
      isAsync ? signature.verifyAsync(bytes) : signature.verify(bytes);
    const signatureOf = (message: Uint8Array): Promise<Uint8Array> => create(other, 'sign', message).signAsync();
    return {
      update: (input, offset, length) => signature.update(input, offset, length),
      restart: () => init(signature, half),
      async endsAs(message, last) {
        if (last) signature.update(copyOf(last));
        if (half === 'verify') return verify(await signatureOf(message));
        const signed = isAsync ? await signature.signAsync() : signature.sign();
        return create(other, 'verify', message).verifyAsync(signed);
      },
      async acceptsDamaged(message, damage) {
        signature.update(copyOf(message));
        return verify(damage(await signatureOf(message)));
      },
    };
  }

  function isSynchronous(half: Half): boolean {
    const signature = create(provider, half, Uint8Array.of(1));
    try {
      return (
        ifSynchronous(() => (half === 'sign' ? signature.sign() : signature.verify(new Uint8Array(0)))) !== undefined
      );
    } catch (error) {
      if (error instanceof SignatureException) return true;
      throw error;
    }
  }

  const waysOf = (half: Half): Way<Verifier>[] =>
    [false, true].map((isAsync) => ({
      name: half + (isAsync ? 'Async' : ''),
      isOffered: () => isAsync || isSynchronous(half),
      start: () => start(half, isAsync),
    }));
  const halves: Half[] = only ? [only] : ['sign', 'verify'];
  const verifying = { ...options, wraps: undefined };
  return [
    ...checksOf('Signature', options, halves.flatMap(waysOf), COMMON_CLAUSES),
    ...(only === 'sign' ? [] : checksOf('Signature', verifying, waysOf('verify'), VERIFYING_CLAUSES)),
  ];
}
