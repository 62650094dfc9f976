// Diffie-Hellman's groups and keys as numbers. None shows in logs or JSON.
import { asBigInt, asInteger } from '../../lang/arguments.js';

/** What the parameters and both halves of a key have. */
abstract class DHGroupSpec {
  readonly #p: bigint;
  readonly #g: bigint;

  constructor(p: bigint, g: bigint) {
    this.#p = asBigInt(p, 'p');
    this.#g = asBigInt(g, 'g');
  }

  /** The prime modulus, p. */
  getP(): bigint {
    return this.#p;
  }

  /** The generator, g. */
  getG(): bigint {
    return this.#g;
  }
}

/** A Diffie-Hellman group as its numbers. */
export class DHParameterSpec extends DHGroupSpec {
  readonly #l: number;

  /** `l` is the size of private values in bits, or 0 to leave it to the provider. */
  constructor(p: bigint, g: bigint, l = 0) {
    super(p, g);
    this.#l = asInteger(l, 'l');
  }

  /** The size of private values in bits, or 0. */
  getL(): number {
    return this.#l;
  }
}

/** A public Diffie-Hellman key as its numbers. */
export class DHPublicKeySpec extends DHGroupSpec {
  readonly #y: bigint;

  /** The public value comes first. */
  constructor(y: bigint, p: bigint, g: bigint) {
    super(p, g);
    this.#y = asBigInt(y, 'y');
  }

  /** The public value, y. */
  getY(): bigint {
    return this.#y;
  }
}

/** A private Diffie-Hellman key as its numbers. */
export class DHPrivateKeySpec extends DHGroupSpec {
  readonly #x: bigint;

  /** The private value comes first. */
  constructor(x: bigint, p: bigint, g: bigint) {
    super(p, g);
    this.#x = asBigInt(x, 'x');
  }

  /** The private value, x. */
  getX(): bigint {
    return this.#x;
  }
}

/** The sizes of a Diffie-Hellman group that is to be generated. */
export class DHGenParameterSpec {
  readonly #primeSize: number;
  readonly #exponentSize: number;

  /** Both are in bits. */
  constructor(primeSize: number, exponentSize: number) {
    this.#primeSize = asInteger(primeSize, 'primeSize');
    this.#exponentSize = asInteger(exponentSize, 'exponentSize');
  }

  /** The size of the modulus in bits. */
  getPrimeSize(): number {
    return this.#primeSize;
  }

  /** The size of private values in bits. */
  getExponentSize(): number {
    return this.#exponentSize;
  }
}
