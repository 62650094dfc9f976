import type { Key } from '../../../key/key.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { lazy } from '../../../lang/lazy.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import { inRelease } from '../../../provider/releases.js';
import type { InitRequest, Operation, Scheme } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import type { PasswordAlgorithm } from '../../shared/password/algorithms.js';
import { startWithPassword } from './algorithms.js';
import { agreedSpec, anyPassword, asPbeSpec, decodedPassword, passwordBytes, usableSpec } from './init.js';

/** An operation that remembers its parameters. */
type PasswordOperation = Operation & { readonly spec: PBEParameterSpec };

/** How the ciphers of one standard read the arguments of `init`. */
interface InitRules {
  readonly saltSize: number;
  readonly iterations: number;
  password(key: Key): string | Uint8Array;
  /** @param last what the cipher's last `init` settled on, parts of which Java keeps */
  spec(request: InitRequest, last: PBEParameterSpec | undefined): PBEParameterSpec | null;
}

const RULES: Readonly<Record<PasswordAlgorithm['standard'], InitRules>> = {
  PBES1: {
    saltSize: 8,
    iterations: 1024,
    password: passwordBytes,
    spec({ params, encrypting, random }, last) {
      const spec = asPbeSpec(params);
      if (!spec) return encrypting ? freshSpec('PBES1', last?.getIterationCount(), random) : null;
      const { length } = spec.getSalt();
      if (length === this.saltSize) return spec;
      throw new InvalidAlgorithmParameterException(`The salt must have ${this.saltSize} bytes, not ${length}`);
    },
  },
  PKCS12: {
    saltSize: 20,
    iterations: 1024,
    password: anyPassword,
    spec: ({ key, params, encrypting, random }) =>
      agreedSpec(key, params) ?? (encrypting ? freshSpec('PKCS12', undefined, random) : null),
  },
  PBES2: {
    saltSize: 20,
    iterations: 4096,
    password: decodedPassword,
    spec({ params, encrypting, random }, previous) {
      const startsAfresh = inRelease('pbes2StartsAfresh');
      const [given, last] = [asPbeSpec(params), startsAfresh ? undefined : previous];
      if (!given && !encrypting) return last ?? null;
      const spec = given ?? last;
      // A seeded source tells the order of the draws.
      const salt = lazy(() => spec?.getSalt() ?? randomBytes(this.saltSize, random));
      if (!startsAfresh) salt();
      const iv = given?.getParameterSpec() ?? (encrypting && freshIv(random));
      if (iv instanceof IvParameterSpec)
        return new PBEParameterSpec(salt(), spec?.getIterationCount() || this.iterations, iv);
      throw new InvalidAlgorithmParameterException(
        'The IV is needed. Pass new PBEParameterSpec(salt, iterationCount, new IvParameterSpec(iv))',
      );
    },
  },
};

function freshIv(random?: RandomSource): IvParameterSpec {
  return new IvParameterSpec(randomBytes(16, random));
}

/** A random salt and, for PBES2, a random IV. The iteration count is by default Java's. */
export function freshSpec(
  standard: PasswordAlgorithm['standard'],
  iterations: number = RULES[standard].iterations,
  random?: RandomSource,
): PBEParameterSpec {
  const salt = randomBytes(RULES[standard].saltSize, random);
  return new PBEParameterSpec(salt, iterations, standard === 'PBES2' ? freshIv(random) : null);
}

/** A password-based cipher as SunJCE runs it. */
export function passwordScheme(algorithm: PasswordAlgorithm): Scheme {
  const { name, standard, cipher } = algorithm;
  const rules = RULES[standard];
  return {
    blockSize: cipher.blockSize,
    defaultParameters: (provider) => parametersOf(name, freshSpec(standard), provider),
    start(request, previous): PasswordOperation {
      const password = rules.password(request.key);
      try {
        const spec = usableSpec(rules.spec(request, (previous as PasswordOperation | undefined)?.spec));
        const operation = startWithPassword(algorithm, password, spec, request);
        const bare = standard === 'PBES2' ? spec : new PBEParameterSpec(spec.getSalt(), spec.getIterationCount());
        operation.parameters = (provider) => parametersOf(name, bare, provider);
        return Object.assign(operation, { spec });
      } finally {
        if (typeof password !== 'string') password.fill(0);
      }
    },
  };
}
