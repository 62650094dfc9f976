import { TaggedMessage } from '../../backend/message.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import type { AeadSetup } from './buffered-aead.js';

/** An authenticated message over any block cipher. */
export abstract class BlockMessage extends TaggedMessage {
  protected readonly engine: BulkBlockCipher;
  protected readonly setup: AeadSetup;

  constructor(engine: BulkBlockCipher, setup: AeadSetup) {
    super(setup.tagLength);
    this.engine = engine;
    this.setup = setup;
  }
}
