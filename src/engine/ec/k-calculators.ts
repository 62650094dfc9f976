// Where DSA and ECDSA get the secret nonce of each signature.
import { leftmostBits } from '../../backend/asymmetric/dss.js';
import { type Bytes, asBigInt, asBytes } from '../../lang/arguments.js';
import { bitLength, toBytes } from '../../lang/bigint.js';
import { NO_BYTES, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { type RandomSource, asRandomSource } from '../../lang/random.js';
import type { Digest } from '../digest.js';
import { HMac } from '../mac/hmac.js';
import { drawNonce, retrying } from './scalars.js';

/** A source of nonces. A signer calls the form of `init` that `isDeterministic` asks for. */
export interface DSAKCalculator {
  /** Whether the nonces come from the key and the message. */
  isDeterministic(): boolean;
  /** Starts on the nonces for one signature in a group of order `n`. */
  init(n: bigint, ...source: [random: RandomSource] | [d: bigint, message: Bytes]): void;
  /** The next nonce, from 1 to n - 1. */
  nextK(): bigint;
}

function asOrder(n: bigint): bigint {
  if (asBigInt(n, 'n') > 1n) return n;
  throw new IllegalArgumentException('n must be above 1');
}

const notStarted = (): Error => new IllegalStateException('The calculator is not initialised. Call init first');

/** Nonces from a random source. */
export class RandomDSAKCalculator implements DSAKCalculator {
  #state: [n: bigint, random: RandomSource] | undefined;

  /** False. */
  isDeterministic(): boolean {
    return false;
  }

  /** Takes the order and a random source. The other form throws `IllegalStateException`. */
  init(n: bigint, ...source: [random: RandomSource] | [d: bigint, message: Bytes]): void {
    if (source.length > 1) throw new IllegalStateException('This calculator takes a random source, not a key');
    this.#state = [asOrder(n), asRandomSource(source[0])];
  }

  /** The next nonce. */
  nextK(): bigint {
    if (!this.#state) throw notStarted();
    return drawNonce(...this.#state);
  }
}

/** The nonces of RFC 6979, section 3.2, with which one message always gets one signature. */
export class HMacDSAKCalculator extends Destroyable implements DSAKCalculator {
  readonly #mac: HMac;
  readonly #v: Uint8Array;
  #n: bigint | undefined;

  /** The calculator takes `digest` over: do not use it for anything else. */
  constructor(digest: Digest) {
    super();
    this.#mac = new HMac(digest);
    this.#v = new Uint8Array(this.#mac.getMacSize());
  }

  /** True. */
  isDeterministic(): boolean {
    return true;
  }

  /** Takes the order, the private scalar and the message's hash. The other form throws `IllegalStateException`. */
  init(n: bigint, ...source: [random: RandomSource] | [d: bigint, message: Bytes]): void {
    this.checkNotDestroyed();
    if (source.length < 2) throw new IllegalStateException('This calculator takes a key and a hash');
    const [d, message] = [asBigInt(source[0], 'd'), asBytes(source[1], 'message')];
    const size = Math.ceil(bitLength(asOrder(n)) / 8);
    const hash = toBytes(leftmostBits(message, n) % n, size);
    this.#mac.setKey(NO_BYTES);
    this.#v.fill(1);
    wiping(toBytes(d, size), (key) => [0, 1].forEach((round) => this.#rekey(round, key, hash)));
    this.#n = n;
  }

  /** The next nonce. */
  nextK(): bigint {
    this.checkNotDestroyed();
    const [n, size] = [this.#n, this.#v.length];
    if (!n) throw notStarted();
    return wiping(new Uint8Array(size * Math.ceil(bitLength(n) / 8 / size)), (drawn) =>
      retrying(() => {
        for (let offset = 0; offset < drawn.length; offset += size) drawn.set(this.#advance(), offset);
        const k = leftmostBits(drawn, n);
        if (k > 0n && k < n) return k;
        this.#rekey(0);
        return false;
      }),
    );
  }

  protected wipe(): void {
    this.#mac.destroy();
    this.#v.fill(0);
  }

  #advance(): Uint8Array {
    this.#mac.update(this.#v, 0, this.#v.length);
    this.#mac.doFinal(this.#v, 0);
    return this.#v;
  }

  #rekey(round: number, ...seed: Uint8Array[]): void {
    for (const part of [this.#v, Uint8Array.of(round), ...seed]) this.#mac.update(part, 0, part.length);
    wiping(new Uint8Array(this.#v.length), (key) => {
      this.#mac.doFinal(key, 0);
      this.#mac.setKey(key);
    });
    this.#advance();
  }
}
