// A transformation and the options that go with it: all that it takes to write a message as another system does.
import { randomBytes } from 'node:crypto';
import { Cipher, type Key } from '../../index.js';
import { UsageError, numberOption } from '../command.js';
import { note } from '../note.js';
import type { Options } from '../options.js';
import { type Meaning, type Offer, attempt, offersOf, takesOwnIv } from '../profile.js';
import { bytesOption } from '../spellings.js';
import { derivationNamed } from './derivations.js';
import { type KeySource, keySource } from './keys.js';
import { type Layout, type Parts, fieldOf, parseFields } from './layout.js';
import { specFrom } from './parameters.js';

const SALT_SIZE = 16;

/** What `--jasypt` stands for, where no other option says otherwise. */
const jasyptDefaults = (name: string): Options => ({
  prefix: takesOwnIv(name) ? 'salt,iv' : 'salt',
  iterations: '1000',
});

/** Starts the ciphers of one command line. */
export class Recipe {
  readonly meaning: Meaning;
  readonly options: Options;
  readonly layout: Layout;
  readonly #offers: Offer[];
  readonly #keySource: KeySource;
  #isSilent: boolean;

  /** @param keys stands in for the options that name the key. Such a recipe is a trial, and notes nothing */
  constructor(
    readonly transformation: string,
    given: Options,
    readonly encrypting: boolean,
    keys?: KeySource,
  ) {
    this.#offers = offersOf(transformation, given.provider);
    this.meaning = this.#offers[0].meaning;
    this.options = given.jasypt ? { ...jasyptDefaults(this.meaning.name), ...given } : given;
    this.#checkApplies();
    this.layout = this.#readLayout();
    this.#keySource = keys ?? keySource(this.#offers, this.options, encrypting);
    this.#isSilent = keys !== undefined;
  }

  /** The same recipe and key, with more options. */
  with(more: Options): Recipe {
    return new Recipe(this.transformation, { ...this.options, ...more }, this.encrypting, this.#keySource);
  }

  /** Whether the options give a salt, or say where the message has one. */
  hasSalt(): boolean {
    return this.options.salt !== undefined || fieldOf(this.layout, 'salt') !== undefined;
  }

  /** The key of a message with this salt. */
  key(salt?: Uint8Array): Key {
    return this.#keySource(salt);
  }

  /** The parts that the options give. */
  givenParts(): Parts {
    return { salt: bytesOption(this.options, 'salt'), iv: bytesOption(this.options, 'iv') };
  }

  /** The bytes of `--aad`. */
  associatedData(): Uint8Array | undefined {
    return bytesOption(this.options, 'aad');
  }

  /** The parts of a new message: those given, and random ones where the cipher cannot draw them itself. */
  drawParts(): Parts {
    const { options, layout } = this;
    const { salt, iv } = this.givenParts();
    const needsSalt = this.#derivesWithSalt() || (this.meaning.keyKind === 'password' && fieldOf(layout, 'iv'));
    const needsIv =
      !options['iv-from-key'] && (options['tag-bits'] ?? options.counter ?? options['iv-size']) !== undefined;
    const draw = (part: keyof Parts, isNeeded: unknown): Uint8Array | undefined => {
      const size = fieldOf(layout, part)?.size ?? (isNeeded ? this.#usualSize(part) : 0);
      return size > 0 ? randomBytes(size) : undefined;
    };
    return { salt: salt ?? draw('salt', needsSalt), iv: iv ?? draw('iv', needsIv) };
  }

  /** A cipher for one message. As in Java, a later provider steps in if an earlier one refuses the key or the IV. */
  start({ salt, iv }: Parts): Cipher {
    const { transformation, options, meaning } = this;
    const key = this.key(salt);
    const parts = { salt, iv: options['iv-from-key'] ? key.getEncoded().subarray(0, this.#usualSize('iv')) : iv };
    const [first] = this.#offers;
    const startIn = (offer: Offer): Cipher => {
      const cipher = Cipher.getInstance(transformation, offer.provider);
      const spec = specFrom(options, offer.meaning, parts);
      cipher.init(this.encrypting ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, key, spec);
      return cipher;
    };
    const started = this.#offers.reduce<Cipher | undefined>(
      (cipher, offer) => cipher ?? attempt(() => startIn(offer)),
      undefined,
    );
    if (!started && meaning.keyKind === 'password' && !specFrom(options, meaning, parts)) {
      throw new UsageError(`${transformation} needs --salt and --iterations. For a value from Jasypt, pass --jasypt`);
    }
    const cipher = started ?? startIn(first);
    if (parts.iv && meaning.keyKind === 'secret' && !cipher.getIV()) {
      this.#noteOnce(
        `${transformation} uses no IV, so --iv has no effect. For CBC, write ${meaning.algorithm}/CBC/PKCS5Padding`,
      );
    } else if (cipher.getProvider() !== first.provider) {
      this.#noteOnce(
        `${first.provider.getName()} refuses this key or IV, so ${cipher.getProvider().getName()} answers`,
      );
    }
    const aad = this.associatedData();
    if (aad) cipher.updateAAD(aad);
    return cipher;
  }

  #noteOnce(text: string): void {
    if (!this.#isSilent) note(text);
    this.#isSilent = true;
  }

  #derivesWithSalt(): boolean {
    return this.options.derive !== undefined && derivationNamed(this.options.derive).isSalted === true;
  }

  #takesSalt(): boolean {
    return this.meaning.keyKind === 'password' || this.#derivesWithSalt();
  }

  #checkApplies(): void {
    const { keyKind, name, padding = '' } = this.meaning;
    const applies: { [Name in keyof Options]: boolean } = {
      derive: keyKind === 'secret',
      'key-bits': this.options.derive !== undefined,
      'iv-from-key': keyKind === 'secret',
      jasypt: keyKind === 'password',
      salt: this.#takesSalt(),
      iterations: this.#takesSalt(),
      // Without padding, nothing tells how long a segment was.
      segments: keyKind === 'RSA' && !(this.encrypting && /^NoPadding$/i.test(padding)),
      'sm2-format': /^SM2/i.test(name),
    };
    const stray = (Object.keys(applies) as (keyof Options)[]).find(
      (option) => this.options[option] !== undefined && !applies[option],
    );
    if (!stray) return;
    const goesWithDerive = keyKind === 'secret' && ['key-bits', 'salt', 'iterations'].includes(stray);
    const unless = goesWithDerive ? ', unless --derive names a derivation that takes it' : '';
    throw new UsageError(`--${stray} does not apply to this transformation${unless}`);
  }

  #readLayout(): Layout {
    const { options } = this;
    if (options['iv-prefix'] && options.prefix && !options.jasypt)
      throw new UsageError('Give --iv-prefix or --prefix, not both. For a salt and an IV, write --prefix salt,iv');
    const given = this.givenParts();
    const usualSize = (part: keyof Parts): number => given[part]?.length ?? this.#usualSize(part);
    const layout = {
      prefix: parseFields(options.prefix ?? (options['iv-prefix'] ? 'iv' : undefined), usualSize),
      suffix: parseFields(options.suffix, usualSize),
    };
    for (const part of ['salt', 'iv'] as const) {
      const fields = [...layout.prefix, ...layout.suffix].filter(({ name }) => name === part);
      // A given part may also be written into a new message.
      const isGivenToo = given[part] && !(this.encrypting && fields[0]?.size === given[part].length);
      const sources = fields.length + Number(Boolean(isGivenToo)) + Number(part === 'iv' && !!options['iv-from-key']);
      if (sources > 1) {
        const others = part === 'iv' ? '--iv-from-key, --iv-prefix, ' : '';
        throw new UsageError(
          `Take the ${part === 'iv' ? 'IV' : part} from one place: --${part}, ${others}--prefix or --suffix`,
        );
      }
    }
    if (fieldOf(layout, 'salt') && !this.#takesSalt())
      throw new UsageError('A salt goes with a PBE cipher, or with PBKDF2 in --derive');
    return layout;
  }

  #usualSize(part: keyof Parts): number {
    const { transformation, meaning } = this;
    const isPbe = meaning.keyKind === 'password';
    if (part === 'salt' && !isPbe) return SALT_SIZE;
    const named = part === 'iv' && numberOption(this.options, 'iv-size');
    if (named) return named;
    const { block, iv } = this.#offers[0].profile().usualSizes();
    // Jasypt gives both the size of a block, and 8 bytes if the cipher has none.
    if (isPbe && (part === 'salt' || this.options.jasypt)) return block || 8;
    if (isPbe && !takesOwnIv(meaning.name))
      throw new UsageError(`${transformation} derives its IV. If the salt stands first, pass --prefix salt`);
    if (iv) return iv;
    throw new UsageError(`${transformation} takes no IV or tag of its own`);
  }
}
