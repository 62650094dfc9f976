// KW and KWP under BouncyCastle's names.
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { BlockCipher } from '../block-cipher.js';
import { AESEngine } from '../block/aes.js';
import { ARIAEngine } from '../block/aria.js';
import { CamelliaEngine } from '../block/camellia.js';
import { SEEDEngine } from '../block/seed.js';
import { DataLengthException } from '../exceptions.js';
import { KWP_IV, KW_IV, SEMIBLOCK, unwrapKey, wrapKey } from './rfc3394.js';
import { WrapEngine, type WrapSetup } from './wrapper.js';

/** What the wraps of RFC 3394 and RFC 5649 share. */
export abstract class SemiblockWrapEngine extends WrapEngine {
  readonly #defaultIv: readonly number[];

  /** @internal */
  constructor(cipher: BlockCipher, defaultIv: readonly number[], isReversed?: boolean) {
    super(cipher, isReversed);
    if (cipher.getBlockSize() !== 2 * SEMIBLOCK) {
      throw new IllegalArgumentException('This wrap takes a cipher with blocks of 16 bytes');
    }
    this.#defaultIv = defaultIv;
  }

  /** @internal */
  protected chooseIv(iv: Uint8Array = Uint8Array.from(this.#defaultIv)): Uint8Array {
    if (iv.length === this.#defaultIv.length) return iv;
    throw new IllegalArgumentException(`The IV must have ${this.#defaultIv.length} bytes, not ${iv.length}`);
  }

  /** @internal */
  protected wrapAll(plain: Uint8Array, { engine, iv }: WrapSetup): Uint8Array<ArrayBuffer> {
    if (plain.length === 0 || (iv.length === SEMIBLOCK && plain.length % SEMIBLOCK !== 0)) {
      throw new DataLengthException('A key to wrap must not be empty, and without padding has a multiple of 8 bytes');
    }
    return wrapKey(engine, iv, plain);
  }

  /** @internal */
  protected unwrapAll(wrapped: Uint8Array, { engine, iv }: WrapSetup): Uint8Array<ArrayBuffer> | false | undefined {
    if (wrapped.length <= SEMIBLOCK || wrapped.length % SEMIBLOCK !== 0) return false;
    // BC 1.72 gives a key of 8 bytes six rounds, and later releases one. The integrity check tells them apart.
    const mayBeOneRound = wrapped.length === 2 * SEMIBLOCK && iv.length === SEMIBLOCK;
    return unwrapKey(engine, iv, wrapped) ?? (mayBeOneRound ? unwrapKey(engine, iv, wrapped, true) : undefined);
  }
}

/** The key wrap of RFC 3394, for keys in multiples of 8 bytes, over any cipher with blocks of 16. */
export class RFC3394WrapEngine extends SemiblockWrapEngine {
  /** With `useReverseDirection`, wrapping uses the cipher's decryption (SP 800-38F, section 5.1). */
  constructor(cipher: BlockCipher, useReverseDirection = false) {
    super(cipher, KW_IV, useReverseDirection);
  }
}

/** The key wrap of RFC 5649, for keys of any size, over any cipher with blocks of 16 bytes. */
export class RFC5649WrapEngine extends SemiblockWrapEngine {
  constructor(cipher: BlockCipher) {
    super(cipher, KWP_IV);
  }
}

/** RFC 3394 over AES. */
export class AESWrapEngine extends RFC3394WrapEngine {
  constructor(useReverseDirection = false) {
    super(new AESEngine(), useReverseDirection);
  }
}

/** RFC 5649 over AES. */
export class AESWrapPadEngine extends RFC5649WrapEngine {
  constructor() {
    super(new AESEngine());
  }
}

/** RFC 3394 over ARIA. */
export class ARIAWrapEngine extends RFC3394WrapEngine {
  constructor(useReverseDirection = false) {
    super(new ARIAEngine(), useReverseDirection);
  }
}

/** RFC 5649 over ARIA. */
export class ARIAWrapPadEngine extends RFC5649WrapEngine {
  constructor() {
    super(new ARIAEngine());
  }
}

/** RFC 3394 over Camellia (RFC 3657). */
export class CamelliaWrapEngine extends RFC3394WrapEngine {
  constructor() {
    super(new CamelliaEngine());
  }
}

/** RFC 3394 over SEED (RFC 4010). */
export class SEEDWrapEngine extends RFC3394WrapEngine {
  constructor() {
    super(new SEEDEngine());
  }
}
