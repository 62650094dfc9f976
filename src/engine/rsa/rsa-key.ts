import { nativeRsa } from '#platform/rsa';
import { chooses } from '../../backend/choice.js';
import { plainRsa } from '../../backend/plain/rsa.js';
import { MAX_RSA_BITS, type RsaFunction, type RsaNumbers } from '../../backend/asymmetric/rsa-numbers.js';
import { asBigInt } from '../../lang/arguments.js';
import { bitLength, toBytes } from '../../lang/bigint.js';
import { wiping } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { DataLengthException } from '../exceptions.js';

/** One half of a key pair, ready for RSA's one operation. It keeps what back ends prepare, for all who share the key. */
export class RsaKey {
  /** The size of the modulus in bits. */
  readonly bits: number;
  /** The size of the modulus in bytes: k in RFC 8017. */
  readonly size: number;
  readonly #numbers: RsaNumbers;
  readonly #modulus: Uint8Array;
  #native: RsaFunction | null | undefined;
  #plain: RsaFunction | undefined;

  /** Throws `IllegalArgumentException` for numbers out of range. As in Java, CRT numbers count only if none is zero. */
  constructor(numbers: RsaNumbers) {
    const { n, exponent, crt } = numbers;
    for (const [name, value] of Object.entries({ modulus: n, exponent, ...crt })) asBigInt(value, name);
    const others = Object.values(crt ?? {});
    if ([n, exponent, ...others].some((value) => value > 0n && value >> BigInt(MAX_RSA_BITS))) {
      throw new IllegalArgumentException(`An RSA key is limited to ${MAX_RSA_BITS} bits`);
    }
    if (n < 3n || [exponent, ...others].some((value) => value < 0n)) {
      throw new IllegalArgumentException('The numbers of an RSA key must be positive. Read their bytes as unsigned');
    }
    this.#numbers = others.includes(0n) ? { ...numbers, crt: undefined } : numbers;
    this.bits = bitLength(n);
    this.size = Math.ceil(this.bits / 8);
    this.#modulus = toBytes(n, this.size);
  }

  get numbers(): RsaNumbers {
    return this.#numbers;
  }

  /** Whether the number that `input` spells is below the modulus, whatever its leading zeros. */
  admits(input: Uint8Array): boolean {
    for (let i = Math.max(input.length, this.size); i > 0; i--) {
      const difference = (input[input.length - i] ?? 0) - (this.#modulus[this.#modulus.length - i] ?? 0);
      if (difference !== 0) return difference < 0;
    }
    return false;
  }

  /** Raises `input` to the key's exponent, and gives `size` bytes. Throws `DataLengthException` unless it is admitted. */
  apply(input: Uint8Array): Uint8Array {
    if (!this.admits(input)) throw new DataLengthException('The block, read as a number, is not below the RSA modulus');
    if (input.length === this.size) return this.#raise(input);
    const block = new Uint8Array(this.size);
    block.set(input.subarray(-this.size), Math.max(this.size - input.length, 0));
    return wiping(block, () => this.#raise(block));
  }

  #raise(block: Uint8Array): Uint8Array {
    if (chooses('native') && this.#native !== null) {
      try {
        this.#native ??= nativeRsa(this.#numbers) ?? null;
        if (this.#native) return this.#native(block);
      } catch {
        // Some keys are refused only at work: an even modulus, or a long public exponent.
        this.#native = null;
      }
    }
    return (this.#plain ??= plainRsa(this.#numbers))(block);
  }
}
