import * as noble from '../../backend/noble.js';
import { type Argon2Input, plainArgon2 } from '../../backend/plain/argon2.js';
import { NO_MEMORY_LIMIT as maxmem } from '../../backend/hashes/scrypt-input.js';
import { rangeOf } from '../../io/range.js';
import { type Bytes, asBytes, wrongType } from '../../lang/arguments.js';
import { NO_BYTES, copyOf, wipeAll, wiping } from '../../lang/bytes.js';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '../../lang/exceptions.js';
import { type Steps, perform, runLater, runNow } from '../../lang/steps.js';
import { Argon2Parameters } from './argon2-parameters.js';
import { withinLimits } from './cost-limits.js';

const MAX_LANES = 2 ** 24;
const MIN_LENGTH = 4;

/** Gives nothing for what BouncyCastle takes and noble does not. */
function nobleArgon2(input: Argon2Input): Uint8Array | undefined {
  const { password, salt, secret: key, additional: personalization, version } = input;
  const { memory: m, lanes: p, passes: t, length: dkLen } = input;
  const argon2 = [noble.argon2d, noble.argon2i, noble.argon2id][input.type];
  if (!argon2 || salt.length < 8 || m < 8 * p || (version !== 0x10 && version !== 0x13)) return undefined;
  return argon2()(password, salt, { m, p, t, dkLen, version, key, personalization, maxmem });
}

function* derive(input: Argon2Input): Steps<Uint8Array> {
  return (
    (yield* perform({ now: () => nobleArgon2(input), later: async () => undefined })) ?? (yield* plainArgon2(input))
  );
}

/** Argon2 (RFC 9106), within 2 GiB of memory. */
export class Argon2BytesGenerator {
  #parameters: Argon2Parameters | undefined;
  #isBusy = false;

  /** Takes the parameters. As in BouncyCastle, numbers out of range are an `IllegalStateException`. */
  init(parameters: Argon2Parameters): void {
    this.#checkIdle();
    if (!(parameters instanceof Argon2Parameters)) throw wrongType('parameters', 'Argon2Parameters', parameters);
    const lanes = parameters.getLanes();
    if (lanes < 1 || lanes > MAX_LANES) throw new IllegalStateException(`Argon2 has 1 to 2^24 lanes, not ${lanes}`);
    if (parameters.getMemory() < 2 * lanes)
      throw new IllegalStateException('Argon2 needs at least 2 KiB for each lane');
    if (parameters.getIterations() < 1) throw new IllegalStateException('Argon2 needs at least one iteration');
    this.#parameters = parameters;
  }

  /** Fills `output`, or `length` bytes of it from `offset`, and gives their number. It blocks until it is done. */
  generateBytes(password: string | Bytes, output: Bytes, offset?: number, length?: number): number {
    return runNow(this.#generate(password, output, offset, length));
  }

  /** `generateBytes` without blocking. `output` is filled when the promise is kept, and it rejects where that throws. */
  generateBytesAsync(password: string | Bytes, output: Bytes, offset?: number, length?: number): Promise<number> {
    return runLater(this.#generate(password, output, offset, length));
  }

  *#generate(password: string | Bytes, output: Bytes, offset?: number, length?: number): Steps<number> {
    this.#checkIdle();
    const target = rangeOf(output, offset, length, ArrayIndexOutOfBoundsException);
    const input = this.#inputFor(password, target.length);
    const memory = 1024 * Math.max(input.memory, 8 * input.lanes);
    this.#isBusy = true;
    try {
      const cost = { memory, work: memory * input.passes, length: input.length };
      wiping(yield* withinLimits('Argon2', cost, derive(input)), (tag) => asBytes(target, 'output').set(tag));
      return input.length;
    } finally {
      this.#isBusy = false;
      wipeAll(input.password, input.secret);
    }
  }

  #inputFor(password: string | Bytes, length: number): Argon2Input {
    const parameters = this.#parameters;
    if (!parameters) throw new IllegalStateException('The generator has no parameters. Call init first');
    if (length < MIN_LENGTH)
      throw new IllegalStateException(`Argon2 gives at least ${MIN_LENGTH} bytes, not ${length}`);
    return {
      password:
        typeof password === 'string'
          ? asBytes(parameters.getCharToByteConverter().convert(password), 'The converted password')
          : copyOf(asBytes(password, 'password')),
      salt: parameters.getSalt() ?? NO_BYTES,
      secret: parameters.getSecret() ?? NO_BYTES,
      additional: parameters.getAdditional() ?? NO_BYTES,
      type: parameters.getType(),
      version: parameters.getVersion(),
      memory: parameters.getMemory(),
      lanes: parameters.getLanes(),
      passes: parameters.getIterations(),
      length,
    };
  }

  #checkIdle(): void {
    if (this.#isBusy)
      throw new IllegalStateException('generateBytesAsync is pending. Await it, or use another generator');
  }
}
