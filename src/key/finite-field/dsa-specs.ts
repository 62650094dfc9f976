// DSA's groups and keys as numbers. None shows in logs or JSON.
import { asBigInt, asInteger } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';

/** The group in which a DSA key lives. */
export interface DSAParams {
  /** The prime modulus, p. */
  getP(): bigint;
  /** The prime order of the generator, q. */
  getQ(): bigint;
  /** The generator, g. */
  getG(): bigint;
}

/** What the parameters and both halves of a key have. */
abstract class DSAGroupSpec implements DSAParams {
  readonly #p: bigint;
  readonly #q: bigint;
  readonly #g: bigint;

  /** The numbers are checked by the service that gets them. */
  constructor(p: bigint, q: bigint, g: bigint) {
    this.#p = asBigInt(p, 'p');
    this.#q = asBigInt(q, 'q');
    this.#g = asBigInt(g, 'g');
  }

  /** The prime modulus, p. */
  getP(): bigint {
    return this.#p;
  }

  /** The prime order of the generator, q. */
  getQ(): bigint {
    return this.#q;
  }

  /** The generator, g. */
  getG(): bigint {
    return this.#g;
  }
}

/** A DSA group as its three numbers. */
export class DSAParameterSpec extends DSAGroupSpec {}

/** A public DSA key as its numbers. */
export class DSAPublicKeySpec extends DSAGroupSpec {
  readonly #y: bigint;

  /** The public value comes first. */
  constructor(y: bigint, p: bigint, q: bigint, g: bigint) {
    super(p, q, g);
    this.#y = asBigInt(y, 'y');
  }

  /** The public value, y. */
  getY(): bigint {
    return this.#y;
  }
}

/** A private DSA key as its numbers. */
export class DSAPrivateKeySpec extends DSAGroupSpec {
  readonly #x: bigint;

  /** The private value comes first. */
  constructor(x: bigint, p: bigint, q: bigint, g: bigint) {
    super(p, q, g);
    this.#x = asBigInt(x, 'x');
  }

  /** The private value, x. */
  getX(): bigint {
    return this.#x;
  }
}

/** The sizes of a DSA group that is to be generated. */
export class DSAGenParameterSpec {
  readonly #sizes: readonly [prime: number, subprime: number, seed: number];

  /** In bits: 1024 with 160, 2048 with 224 or 256, or 3072 with 256 (FIPS 186-4, section 4.2). */
  constructor(primePLen: number, subprimeQLen: number, seedLen: number = subprimeQLen) {
    this.#sizes = [
      asInteger(primePLen, 'primePLen'),
      asInteger(subprimeQLen, 'subprimeQLen'),
      asInteger(seedLen, 'seedLen'),
    ];
    if (!['1024/160', '2048/224', '2048/256', '3072/256'].includes(`${primePLen}/${subprimeQLen}`)) {
      throw new IllegalArgumentException('p and q have 1024 and 160 bits, 2048 and 224 or 256, or 3072 and 256');
    }
    if (seedLen < subprimeQLen) throw new IllegalArgumentException('The seed must be at least as long as q');
  }

  /** The size of p in bits. */
  getPrimePLength(): number {
    return this.#sizes[0];
  }

  /** The size of q in bits. */
  getSubprimeQLength(): number {
    return this.#sizes[1];
  }

  /** The size of the seed in bits. */
  getSeedLength(): number {
    return this.#sizes[2];
  }
}
