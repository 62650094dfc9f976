import type { WholeMessage } from '../../../backend/message.js';
import type { BufferedAead } from '../../../engine/aead/buffered-aead.js';
import { InvalidCipherTextException } from '../../../engine/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { AEADBadTagException } from '../../../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';
import type { Provider } from '../../../provider/provider.js';

/** A lightweight authenticated cipher. As in BouncyCastle, `update` may release plaintext before the tag is checked. */
export class AeadOperation implements Operation {
  /** Set once the next `init` has taken the cipher over, with its memory of the last nonce. */
  isReplaced = false;

  constructor(
    readonly cipher: BufferedAead,
    readonly iv: Uint8Array,
    readonly parameters: (provider: Provider) => AlgorithmParameters,
  ) {}

  get buffered(): number {
    return this.cipher.buffered;
  }

  outputSize(inputLength: number): number {
    return this.cipher.getOutputSize(inputLength);
  }

  updateAad(input: Uint8Array, offset: number, length: number): void {
    this.cipher.processAADBytes(input, offset, length);
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const output = to.offer(this.cipher.getUpdateOutputSize(length));
    to.adopt(this.cipher.process(input, offset, length, output, to.offset, true));
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.cipher.checkLastPiece(length);
    try {
      this.cipher.finish(input, offset, length, to.reserve(this.outputSize(length)), to.offset);
    } catch (cause) {
      throw recast(cause, AEADBadTagException, InvalidCipherTextException);
    }
  }

  finishAsync(input: Uint8Array): WholeMessage {
    return this.cipher.finishAsync(input);
  }

  wipe(): void {
    if (!this.isReplaced) this.cipher.destroy();
  }
}
