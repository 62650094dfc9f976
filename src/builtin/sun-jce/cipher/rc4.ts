import { RC4Engine } from '../../../engine/stream/rc4.js';
import { RC4_OID } from '../../../format/oids.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../../family.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Scheme } from '../../shared/cipher/scheme.js';
import { type KeyRule, keyed } from '../../shared/cipher/secret-keys.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import { StreamOperation } from '../scheme/stream-operation.js';

const KEYS: KeyRule = { name: 'RC4', algorithms: /^(RC4|ARCFOUR)$/, sizes: { min: 5, max: 128 } };

class Rc4Operation extends StreamOperation {
  readonly #engine: RC4Engine;

  constructor(engine: RC4Engine) {
    super(null);
    this.#engine = engine;
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.#engine.transform(input, offset, to.reserve(length), to.offset, length);
  }

  wipe(): void {
    this.#engine.destroy();
  }

  protected endMessage(): void {
    this.#engine.reset();
  }
}

/** RC4 from the start of its keystream for each message. */
export const rc4Scheme: Scheme = {
  blockSize: 0,
  start(request) {
    if (request.params) throw new InvalidAlgorithmParameterException('RC4 takes no parameters. Leave them out');
    return new Rc4Operation(keyed(new RC4Engine(), true, request.key, KEYS));
  },
};

/** RC4, also called ARCFOUR. It is broken: use it only for existing data. */
export const rc4: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [fixedCipherService('ARCFOUR', 'RC4/NONE/NoPadding', () => rc4Scheme, ['RC4', RC4_OID], 'ECB')],
};
