import { Cipher } from '../cipher/cipher.js';
import { concat } from '../lang/bytes.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { ShortBufferException } from '../lang/security-exceptions.js';
import { type Call, buffering, fitting, measuring, overlapping, retrying, returning, reusingArrays } from './calls.js';
import { type ContractCheck, KEEPS_ALIASES, demand, demandAliases, referenceOf, within } from './checks.js';
import { type CipherContractOptions, Subject, type Trial, blockOf } from './subject.js';

type Clause = (subject: Subject, trial: Trial) => void;

/** Ways to cut a message, as the lengths of the pieces for `update`. The rest goes to `doFinal`. */
function cuttings(length: number, block: number): number[][] {
  const byteByByte = new Array<number>(Math.min(length, block + 2)).fill(1);
  const uneven = [block - 1, 2 * block + 2, block - 1, block];
  const all = [[], [length], [1], [block], [block + 1, length - block - 2], uneven, byteByByte];
  const fits = (pieces: number[]): boolean =>
    pieces.every((piece) => piece > 0) && pieces.reduce((sum, piece) => sum + piece, 0) <= length;
  return all.filter(fits);
}

/** The clause that `call` gives the expected output, however the message is cut. */
const inPieces =
  (call: Call): Clause =>
  (subject, trial) => {
    const { opmode, input } = trial;
    for (const pieces of cuttings(input.length, blockOf(subject.start(opmode)))) {
      within(pieces.length > 0 ? `after updates of ${pieces.join(', ')} bytes` : 'in one doFinal', () => {
        const cipher = subject.start(opmode);
        subject.authenticate(cipher, pieces.length + 1);
        let offset = 0;
        const outputs = pieces.map((length) => call(cipher, 'update', input.subarray(offset, (offset += length))));
        subject.verify(trial, concat(...outputs, call(cipher, 'doFinal', input.subarray(offset))));
      });
    }
  };

const roundTrip: Clause = (subject, trial) => {
  subject.verify(trial, subject.finish(subject.start(trial.opmode), trial.input));
};

const overlap: Clause = (subject, trial) => {
  for (const shift of [0, 1, -1, blockOf(subject.start(trial.opmode))]) {
    for (const throughView of shift > 0 ? [false, true] : [false]) {
      const context = `with the output at ${shift} from the input${throughView ? ', through another view' : ''}`;
      within(context, () => inPieces(overlapping(shift, throughView))(subject, trial));
    }
  }
};

const reset: Clause = (subject, trial) => {
  const cipher = subject.start(trial.opmode);
  subject.authenticate(cipher);
  cipher.update(trial.input.slice());
  cipher.doFinal();
  within('the second time', () => {
    const isSingleUse = subject.options.nextParams !== undefined;
    let output: Uint8Array;
    try {
      output = subject.finish(cipher, trial.input);
    } catch (error) {
      if (isSingleUse && error instanceof IllegalStateException) return;
      throw error;
    }
    demand(!isSingleUse || trial.opmode === Cipher.DECRYPT_MODE, 'it encrypted under the same nonce');
    subject.verify(trial, output);
  });
};

const restart: Clause = (subject, trial) => {
  const { params, nextParams = params } = subject.options;
  for (const opmode of [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE]) {
    if (!subject.covers(opmode)) continue;
    const cipher = new Subject({ ...subject.options, params: nextParams }).start(opmode);
    subject.authenticate(cipher);
    cipher.update(trial.input.slice(0, blockOf(cipher) + 1));
    within('after init in the middle of another', () => {
      subject.verify(trial, subject.finish(subject.start(trial.opmode, cipher), trial.input));
    });
  }
};

/** Each opens what the other seals. Where encryption is not randomised, that takes the same bytes. */
const agreesWith =
  (reference: Subject): Clause =>
  (subject, { opmode, input, expected }) => {
    if (opmode === Cipher.ENCRYPT_MODE) {
      const decrypting = { opmode: Cipher.DECRYPT_MODE, input: expected, expected: input };
      return within('in the reference', () => roundTrip(reference, decrypting));
    }
    const sealed = reference.finish(reference.start(Cipher.ENCRYPT_MODE), expected);
    within("from the reference's ciphertext", () => roundTrip(subject, { opmode, input: sealed, expected }));
  };

/** SunJCE takes a buffer that holds the output exactly, and BC asks for more. A wrapper must not ask for more than its provider. */
const fitsAs =
  (wrapped: Subject): Clause =>
  (subject, trial) => {
    const { opmode, input, expected } = trial;
    const through = (each: Subject, lead: number, rooms: number[]): Uint8Array => {
      const cipher = each.start(opmode);
      each.authenticate(cipher);
      const head = fitting(rooms[0])(cipher, 'update', input.subarray(0, lead));
      return concat(head, fitting(rooms[1])(cipher, 'doFinal', input.subarray(lead)));
    };
    for (const lead of new Set([0, input.length >> 1, input.length])) {
      const cipher = wrapped.start(opmode);
      wrapped.authenticate(cipher);
      const early = cipher.update(input.slice(0, lead)).length;
      const rooms = [early, expected.length - early];
      try {
        through(wrapped, lead, rooms);
      } catch (error) {
        if (error instanceof ShortBufferException) continue;
        throw error;
      }
      const context = `with room for exactly ${rooms[0]} bytes in update and ${rooms[1]} in doFinal`;
      within(context, () => subject.verify(trial, through(subject, lead, rooms)));
    }
  };

/**
 * The checks that every built-in cipher passes, for a cipher of your own. They test how it behaves as a `Cipher`, not
 * that it is the algorithm it claims to be: add known answers or a `reference` for that.
 *
 * @example
 * const checks = cipherContract({ transformation: 'AES/CBC/PKCS5Padding', provider, key, params });
 * for (const { name, run } of checks) test(name, run);
 */
export function cipherContract(options: CipherContractOptions): ContractCheck[] {
  const subject = new Subject(options);
  const [reference, { wraps }] = [referenceOf(options), options];
  const clauses: Record<string, Clause> = {
    'decryption undoes encryption': roundTrip,
    'any cutting of the input gives the same output': inPieces(returning),
    'sizes are honest': inPieces(measuring),
    'a short buffer loses nothing': inPieces(retrying),
    'overlap is safe': overlap,
    'ByteBuffers work as arrays do': inPieces(buffering),
    "the caller's arrays stay the caller's": inPieces(reusingArrays),
    'doFinal resets': reset,
    'init starts afresh': restart,
    ...(reference && { 'it agrees with the reference': agreesWith(subject.from(reference)) }),
    ...(wraps && {
      'it takes a buffer of the exact size, where the provider that it wraps does': fitsAs(subject.from(wraps)),
    }),
  };
  const checks = Object.entries(clauses).map(([name, clause]) => ({
    name,
    run: () => subject.tryAll((trial) => clause(subject, trial)),
  }));
  return wraps ? [...checks, { name: KEEPS_ALIASES, run: () => demandAliases(options, 'Cipher') }] : checks;
}
