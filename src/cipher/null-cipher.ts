import { copyOf } from '../lang/bytes.js';
import { CipherSpi } from '../spi/cipher-spi.js';
import { Cipher } from './cipher.js';

class IdentitySpi extends CipherSpi {
  engineInit(): void {}

  engineUpdate(input: Uint8Array, offset: number, length: number): Uint8Array {
    return copyOf(input, offset, length);
  }

  override engineGetBlockSize(): number {
    return 1;
  }

  override engineGetIV(): Uint8Array {
    return new Uint8Array(8);
  }
}

/** A cipher that leaves data as it is, and needs no `init`. */
export class NullCipher extends Cipher {
  constructor() {
    super(new IdentitySpi(), null, null);
    this.skipInit();
  }

  /** Takes anything and changes nothing. */
  override init(..._ignored: unknown[]): void {}
}
