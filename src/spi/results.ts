// What a facade demands of an SPI's answer. TypeScript lets an `async` method stand for one that gives nothing, and
// JavaScript lets anything stand for anything, so a promise would pass for a finished `init` or a valid signature.
import { type Key, isKey } from '../key/key.js';
import { asBytes, hasMethod, isBytes, kindOf } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { ProviderException } from '../lang/security-exceptions.js';

/** An SPI broke its contract. Unlike a refusal, this never hands the job to the next provider. */
export class BrokenContract extends ProviderException {
  protected static override readonly javaName: string = 'ProviderException';
}

/** Refuses a promise. */
export function settled<Result>(result: Result): Result {
  if (result === undefined || !hasMethod<PromiseLike<unknown>>(result, 'then')) return result;
  // Nobody waits for it now, and a rejection that nobody handles would end the process.
  result.then(undefined, () => {});
  throw new BrokenContract(
    "A provider's synchronous method gave a promise. Remove its `async`, and wait only in a twin such as " +
      'engineDoFinalAsync or engineSignAsync',
  );
}

/** Refuses a result that is not what its method promises. */
export function checked<Result>(result: Result, isRight: boolean, expected: string): Result {
  if (isRight) return result;
  throw new BrokenContract(`The provider's result must be ${expected}, not ${kindOf(settled(result))}`);
}

/** A verdict. Nothing that is merely truthy passes. */
export function booleanFrom(result: boolean): boolean {
  return checked(result, typeof result === 'boolean', 'true or false');
}

/** A count or a size. Some of Java's providers give -1 for one that they do not know. */
export function sizeFrom(result: number): number {
  return checked(result, Number.isInteger(result), 'an integer');
}

/** A key. */
export function keyFrom<Kind extends Key>(result: Kind): Kind {
  return checked(result, isKey(result), 'a Key');
}

/**
 * Bytes. Whatever array a provider gives, callers get a plain one that owns its memory.
 * @param isWhole the SPI's word that it is no view, which spares a look at its `buffer`
 */
export function bytesFrom(result: Uint8Array, isWhole = false): Uint8Array<ArrayBuffer> {
  if (result?.constructor === Uint8Array && (isWhole || result.buffer.byteLength === result.length)) {
    return result as Uint8Array<ArrayBuffer>;
  }
  return copyOf(asBytes(checked(result, isBytes(result), 'a Uint8Array'), "The provider's result"));
}

/** Bytes, where null stands for none. */
export function outputFrom(result: Uint8Array | null, isWhole = false): Uint8Array<ArrayBuffer> {
  return result == null ? new Uint8Array(0) : bytesFrom(result, isWhole);
}
