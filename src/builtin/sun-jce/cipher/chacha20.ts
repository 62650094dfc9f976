import { chaCha20Poly1305Message } from '../../../engine/aead/chacha20-poly1305-message.js';
import { CHACHA } from '../../../engine/stream/chacha.js';
import { Keystream } from '../../../engine/stream/keystream.js';
import { CHACHA20_POLY1305_OID } from '../../../format/oids.js';
import { ChaCha20ParameterSpec, IvParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import { IllegalStateException, UnsupportedOperationException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../../lang/security-exceptions.js';
import { inRelease } from '../../../provider/releases.js';
import type { AlgorithmFamily } from '../../family.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { InitRequest, Operation, Scheme } from '../../shared/cipher/scheme.js';
import { secretKeyBytes } from '../../shared/cipher/secret-keys.js';
import { parametersOf, parametersService } from '../../shared/parameters/codec.js';
import { AeadOperation, KeyAndNonce, adviceOnReuse } from '../scheme/aead-operation.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import { ivCodec } from '../scheme/iv-codec.js';
import { StreamOperation } from '../scheme/stream-operation.js';

const AEAD = 'ChaCha20-Poly1305';
const NONCE_LENGTH = 12;
const ROUNDS = 20;
const KEYSTREAM_LENGTH = 2 ** 38;

/** Whether a key and a nonce serve only one message. */
const isSingleUse = (encrypting: boolean): boolean => encrypting || !inRelease('chaCha20DecryptsAgain');

/** The key's bytes, unless it may not be used again with the nonce of the last `init`. */
function freshKey(request: InitRequest, nonce: Uint8Array, previous: Operation | undefined): Uint8Array {
  if (request.wrapping) throw new UnsupportedOperationException('ChaCha20 does not wrap keys. Use AES/KW/NoPadding');
  const key = secretKeyBytes(request.key, { name: 'ChaCha20', sizes: [32] });
  const last = previous instanceof AeadOperation || previous instanceof ChaCha20Operation ? previous.used : undefined;
  if (!isSingleUse(request.encrypting) || !last?.matches(key, nonce)) return key;
  key.fill(0);
  throw new InvalidKeyException(`This key has just been used with this nonce. ${adviceOnReuse(request.encrypting)}`);
}

/** As in Java, the block counter wraps to 0, and the keystream ends where it began. */
class ChaCha20Operation extends StreamOperation {
  /** What the next `init` must not repeat. */
  readonly used: KeyAndNonce;
  readonly #keystream = new Keystream(CHACHA, ROUNDS, NONCE_LENGTH);
  readonly #start: number;
  readonly #encrypting: boolean;
  #remaining = KEYSTREAM_LENGTH;
  #isSpent = false;

  constructor(key: Uint8Array, nonce: Uint8Array, counter: number, encrypting: boolean) {
    super(nonce);
    this.used = new KeyAndNonce(copyOf(key), nonce);
    this.#keystream.setKey(key);
    this.#keystream.setNonce(nonce);
    this.#keystream.move(0, (this.#start = 64 * counter), true);
    this.#encrypting = encrypting;
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    if (this.#isSpent)
      throw new IllegalStateException(`A nonce serves one message. ${adviceOnReuse(this.#encrypting)}`);
    to.demand(length);
    if (length > this.#remaining) throw new IllegalStateException('The keystream is used up. Use a new nonce');
    this.#remaining -= length;
    const head = Math.min(length, KEYSTREAM_LENGTH - this.#keystream.position);
    if (head === length) return to.fillFrom(this.#keystream, input, offset, length);
    this.#keystream.transform(input, offset, to.reserve(length), to.offset, head);
    this.#keystream.move(0, 0, true);
    this.#keystream.transform(input, offset + head, to.bytes, to.offset + head, length - head);
  }

  updateAad(): void {
    throw new IllegalStateException(`ChaCha20 takes no associated data. Use ${AEAD}`);
  }

  wipe(): void {
    this.#keystream.wipe();
    this.used.wipe();
  }

  protected endMessage(): void {
    this.#isSpent = isSingleUse(this.#encrypting);
    if (this.#isSpent) return this.#keystream.wipe();
    this.#keystream.move(0, this.#start, true);
    this.#remaining = KEYSTREAM_LENGTH;
  }
}

const stream: Scheme = {
  blockSize: 0,
  start(request, previous) {
    const { encrypting, random } = request;
    const spec =
      request.params ?? (encrypting ? new ChaCha20ParameterSpec(randomBytes(NONCE_LENGTH, random), 1) : null);
    if (!(spec instanceof ChaCha20ParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`ChaCha20 takes a ChaCha20ParameterSpec, not ${kindOf(spec)}`);
    }
    const nonce = spec.getNonce();
    return wiping(
      freshKey(request, nonce, previous),
      (key) => new ChaCha20Operation(key, nonce, spec.getCounter() >>> 0, encrypting),
    );
  },
};

const aead: Scheme = {
  blockSize: 0,
  defaultParameters: (provider) => parametersOf(AEAD, new IvParameterSpec(randomBytes(NONCE_LENGTH)), provider),
  start(request, previous) {
    const { encrypting, random } = request;
    const spec = request.params ?? (encrypting ? new IvParameterSpec(randomBytes(NONCE_LENGTH, random)) : null);
    if (!(spec instanceof IvParameterSpec) || spec.getIV().length !== NONCE_LENGTH) {
      throw new InvalidAlgorithmParameterException(`${AEAD} takes a nonce of 12 bytes in an IvParameterSpec`);
    }
    const nonce = spec.getIV();
    const key = freshKey(request, nonce, previous);
    return new AeadOperation({
      encrypting,
      nonce,
      tagLength: 16,
      unit: 1,
      isSingleUse: isSingleUse(encrypting),
      used: new KeyAndNonce(key, nonce),
      sizesBuffersExactly: false,
      message: (expectedLength) => chaCha20Poly1305Message(key, encrypting, nonce, expectedLength),
      parameters: (provider) => parametersOf(AEAD, spec, provider),
      wipe: () => key.fill(0),
    });
  },
};

/** ChaCha20-Poly1305 and plain ChaCha20, as in RFC 8439. */
export const chaCha20: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    fixedCipherService('ChaCha20', 'ChaCha20/NONE/NoPadding', () => stream),
    fixedCipherService(AEAD, `${AEAD}/NONE/NoPadding`, () => aead, [CHACHA20_POLY1305_OID]),
    parametersService(AEAD, { ...ivCodec(NONCE_LENGTH), checksFormat: true }, [CHACHA20_POLY1305_OID]),
  ],
};
