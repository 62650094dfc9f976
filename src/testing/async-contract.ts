import { Cipher } from '../cipher/cipher.js';
import { bytesEqual, concat, copyOf } from '../lang/bytes.js';
import { Exception, IllegalStateException } from '../lang/exceptions.js';
import { type AsyncContractCheck, awaitWithin, demand, ifSynchronous, plaintextOf, referenceOf } from './checks.js';
import { type CipherContractOptions, Subject } from './subject.js';

type Clause = (subject: Subject, plain: Uint8Array, sealed: Uint8Array) => Promise<void>;

/** Puts a message through a cipher, by default a new one, of which `update` gets the first `lead` bytes. */
async function through(
  subject: Subject,
  opmode: number,
  input: Uint8Array,
  lead = 0,
  cipher = subject.start(opmode),
): Promise<Uint8Array> {
  subject.authenticate(cipher);
  const first = copyOf(input, 0, lead);
  const head = cipher.update(first);
  // An application may reuse its array as soon as `update` has returned.
  first.fill(0xa5);
  return concat(head, await cipher.doFinalAsync(input.subarray(lead)));
}

function demandPlain(output: Uint8Array | undefined, plain: Uint8Array, what: string): void {
  demand(!output || bytesEqual(output, plain), `${what} does not give the message back`);
}

const opened = (subject: Subject, sealed: Uint8Array, lead?: number): Promise<Uint8Array> =>
  through(subject, Cipher.DECRYPT_MODE, sealed, lead);

/** The name of what a call throws or rejects with, or else its result in digits. */
async function outcomeOf(call: () => Uint8Array | undefined | Promise<Uint8Array>): Promise<string | undefined> {
  try {
    return (await call())?.join();
  } catch (error) {
    demand(error instanceof Exception, `it fails with ${error}, which is none of Java's exceptions`);
    return (error as Exception).name;
  }
}

const CLAUSES: Record<string, Clause> = {
  async 'doFinalAsync decrypts what it encrypts'(subject, plain, sealed) {
    demandPlain(await opened(subject, sealed), plain, 'decryption');
  },

  async 'doFinalAsync and doFinal open what the other seals'(subject, plain, sealed) {
    demandPlain(
      ifSynchronous(() => subject.finish(subject.start(Cipher.DECRYPT_MODE), sealed)),
      plain,
      'doFinal',
    );
    const bySync = ifSynchronous(() => subject.finish(subject.start(Cipher.ENCRYPT_MODE), plain));
    demandPlain(bySync && (await opened(subject, bySync)), plain, 'doFinalAsync');
  },

  async 'doFinalAsync ends what update began'(subject, plain, sealed) {
    for (const share of [0.5, 1]) {
      const leadOf = (input: Uint8Array): number => Math.ceil(share * input.length);
      const inPieces = await through(subject, Cipher.ENCRYPT_MODE, plain, leadOf(plain));
      demandPlain(await opened(subject, inPieces), plain, `encryption after an update of ${leadOf(plain)} bytes`);
      demandPlain(
        await opened(subject, sealed, leadOf(sealed)),
        plain,
        `decryption after an update of ${leadOf(sealed)} bytes`,
      );
    }
  },

  async 'sizes are honest for doFinalAsync'(subject, plain, sealed) {
    for (const [opmode, input, output] of [
      [Cipher.ENCRYPT_MODE, plain, sealed],
      [Cipher.DECRYPT_MODE, sealed, plain],
    ] as const) {
      const size = subject.start(opmode).getOutputSize(input.length);
      demand(output.length <= size, `it gave ${output.length} bytes after getOutputSize gave ${size}`);
    }
  },

  async 'doFinalAsync resets'(subject, plain, sealed) {
    const isSingleUse = subject.options.nextParams !== undefined;
    for (const [opmode, input] of [
      [Cipher.ENCRYPT_MODE, plain],
      [Cipher.DECRYPT_MODE, sealed],
    ] as const) {
      const cipher = subject.start(opmode);
      await through(subject, opmode, input, input.length, cipher);
      const again = await through(subject, opmode, input, 0, cipher).catch((error: unknown) => {
        if (!isSingleUse || !(error instanceof IllegalStateException)) throw error;
      });
      if (!again) continue;
      demand(!isSingleUse || opmode === Cipher.DECRYPT_MODE, 'it encrypted under the same nonce');
      demandPlain(opmode === Cipher.DECRYPT_MODE ? again : await opened(subject, again), plain, 'a second use');
    }
  },
};

/** These say nothing of a provider that only encrypts. */
const DECRYPTING_CLAUSES: Record<string, Clause> = {
  async 'a damaged message ends as it does in doFinal, or in a typed error'(subject, _plain, sealed) {
    const flipped = sealed.map((byte, i) => (i === sealed.length - 1 ? ~byte : byte));
    for (const damaged of [flipped, sealed.subarray(1)]) {
      const later = await outcomeOf(() => opened(subject, damaged));
      const now = await outcomeOf(() =>
        ifSynchronous(() => subject.finish(subject.start(Cipher.DECRYPT_MODE), damaged)),
      );
      demand(now === undefined || now === later, 'doFinal and doFinalAsync end it differently');
    }
  },
};

const agreesWith =
  (reference: Subject): Clause =>
  async (subject, plain, sealed) => {
    demandPlain(await opened(reference, sealed), plain, 'the reference');
    const theirs = await through(reference, Cipher.ENCRYPT_MODE, plain);
    demandPlain(await opened(subject, theirs), plain, "the reference's ciphertext");
  };

/**
 * The checks of `doFinalAsync`, also for a cipher that has no `doFinal`. `Cipher` itself sees to it that input is taken
 * at once, and that no other call arrives meanwhile.
 *
 * @example
 * for (const { name, run } of asyncCipherContract({ transformation, provider, key, params })) test(name, run);
 */
export function asyncCipherContract(options: CipherContractOptions): AsyncContractCheck[] {
  const subject = new Subject(options);
  async function tryAll(clause: Clause): Promise<void> {
    let longest = 0;
    for (const length of subject.lengths()) {
      await awaitWithin(`${options.transformation}, with a message of ${length} bytes`, async () => {
        const plain = plaintextOf(length);
        const sealed = await through(subject, Cipher.ENCRYPT_MODE, plain).catch((error: unknown) => {
          if (!subject.declinesLength(error)) throw error;
        });
        if (!sealed) return;
        await clause(subject, plain, sealed);
        longest = Math.max(longest, length);
      });
    }
    subject.demandTaken(longest);
  }
  // With `only`, every check already goes through the reference.
  const reference = options.only ? undefined : referenceOf(options);
  const clauses = {
    ...CLAUSES,
    ...(subject.covers(Cipher.DECRYPT_MODE) && DECRYPTING_CLAUSES),
    ...(reference && { 'doFinalAsync agrees with the reference': agreesWith(subject.from(reference)) }),
  };
  return Object.entries(clauses).map(([name, clause]) => ({ name, run: () => tryAll(clause) }));
}
