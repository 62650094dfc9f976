import { type Bytes, MAX_INT, asBytes, asInteger, hasMethod, wrongType } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type CharToByteConverter, PasswordConverter } from './password-converter.js';

interface Settings {
  type: number;
  version: number;
  memory: number;
  lanes: number;
  iterations: number;
  converter: CharToByteConverter;
}

type Inputs = Record<'salt' | 'secret' | 'additional', Uint8Array | null>;

const copyOrNull = (bytes: Bytes | null, name: string): Uint8Array<ArrayBuffer> | null =>
  bytes === null ? null : copyOf(asBytes(bytes, name));

function asInt(value: number, name: string): number {
  if (Math.abs(asInteger(value, name)) <= MAX_INT) return value;
  throw new IllegalArgumentException(`${name} must fit in an int, and is ${value}`);
}

function wipeInputs(inputs: Inputs): void {
  for (const bytes of Object.values(inputs)) bytes?.fill(0);
}

/** `Argon2Parameters.Builder`. As in BouncyCastle, it starts from 4 MiB, 3 passes, 1 lane and version 1.3. */
export class Argon2ParametersBuilder {
  readonly #settings: Settings;
  readonly #inputs: Inputs = { salt: null, secret: null, additional: null };

  /** `type` is `ARGON2_id`, `ARGON2_d`, or by default `ARGON2_i`. */
  constructor(type: number = Argon2Parameters.ARGON2_i) {
    const [version, converter] = [Argon2Parameters.ARGON2_VERSION_13, PasswordConverter.UTF8];
    this.#settings = { type: asInt(type, 'type'), version, memory: 4096, lanes: 1, iterations: 3, converter };
  }

  /** Sets the number of lanes. They are filled one after another here. */
  withParallelism(lanes: number): this {
    return this.#set({ lanes: asInt(lanes, 'lanes') });
  }

  /** Copies the salt. */
  withSalt(salt: Bytes | null): this {
    return this.#take('salt', salt);
  }

  /** Copies a secret key, also known as a pepper. */
  withSecret(secret: Bytes | null): this {
    return this.#take('secret', secret);
  }

  /** Copies associated data. */
  withAdditional(additional: Bytes | null): this {
    return this.#take('additional', additional);
  }

  /** Sets the number of passes. */
  withIterations(iterations: number): this {
    return this.#set({ iterations: asInt(iterations, 'iterations') });
  }

  /** Sets the memory in KiB. */
  withMemoryAsKB(memory: number): this {
    return this.#set({ memory: asInt(memory, 'memory') });
  }

  /** Sets the memory to `2 ** exponent` KiB. */
  withMemoryPowOfTwo(exponent: number): this {
    return this.withMemoryAsKB(2 ** asInt(exponent, 'exponent'));
  }

  /** Sets `ARGON2_VERSION_10` or `ARGON2_VERSION_13`. */
  withVersion(version: number): this {
    return this.#set({ version: asInt(version, 'version') });
  }

  /** Sets how a password that is a string becomes bytes. By default it is UTF-8. */
  withCharToByteConverter(converter: CharToByteConverter): this {
    if (hasMethod<CharToByteConverter>(converter, 'convert')) return this.#set({ converter });
    throw wrongType('converter', 'a CharToByteConverter such as PasswordConverter.UTF8', converter);
  }

  /** Parameters with copies of all that was set. */
  build(): Argon2Parameters {
    return new Argon2Parameters({ ...this.#settings }, this.#inputs);
  }

  /** Overwrites the builder's salt, secret and associated data. */
  clear(): void {
    wipeInputs(this.#inputs);
  }

  #set(change: Partial<Settings>): this {
    Object.assign(this.#settings, change);
    return this;
  }

  #take(name: keyof Inputs, bytes: Bytes | null): this {
    const copy = copyOrNull(bytes, name);
    this.#inputs[name]?.fill(0);
    this.#inputs[name] = copy;
    return this;
  }
}

/** The salt and costs of Argon2: `new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id).withSalt(salt).build()`. */
export class Argon2Parameters {
  /** Reads memory at places that depend on the password. */
  static readonly ARGON2_d = 0;
  /** Reads memory at places that do not. */
  static readonly ARGON2_i = 1;
  /** The one and then the other, as RFC 9106 recommends. */
  static readonly ARGON2_id = 2;
  /** Version 1.0, for existing data. */
  static readonly ARGON2_VERSION_10 = 0x10;
  /** Version 1.3, that of RFC 9106. */
  static readonly ARGON2_VERSION_13 = 0x13;
  /** Makes parameters. */
  static readonly Builder: typeof Argon2ParametersBuilder = Argon2ParametersBuilder;

  readonly #settings: Settings;
  readonly #inputs: Inputs;

  /** @internal */
  constructor(settings: Settings, { salt, secret, additional }: Inputs) {
    this.#settings = settings;
    this.#inputs = {
      salt: salt && copyOf(salt),
      secret: secret && copyOf(secret),
      additional: additional && copyOf(additional),
    };
  }

  /** A copy of the salt, or null. */
  getSalt(): Uint8Array<ArrayBuffer> | null {
    return copyOrNull(this.#inputs.salt, 'salt');
  }

  /** A copy of the secret key, or null. */
  getSecret(): Uint8Array<ArrayBuffer> | null {
    return copyOrNull(this.#inputs.secret, 'secret');
  }

  /** A copy of the associated data, or null. */
  getAdditional(): Uint8Array<ArrayBuffer> | null {
    return copyOrNull(this.#inputs.additional, 'additional');
  }

  /** The number of passes. */
  getIterations(): number {
    return this.#settings.iterations;
  }

  /** The memory in KiB. */
  getMemory(): number {
    return this.#settings.memory;
  }

  /** The number of lanes. */
  getLanes(): number {
    return this.#settings.lanes;
  }

  /** The version. */
  getVersion(): number {
    return this.#settings.version;
  }

  /** The type. */
  getType(): number {
    return this.#settings.type;
  }

  /** How a password that is a string becomes bytes. */
  getCharToByteConverter(): CharToByteConverter {
    return this.#settings.converter;
  }

  /** Overwrites the salt, the secret and the associated data. */
  clear(): void {
    wipeInputs(this.#inputs);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested class, as a type
export declare namespace Argon2Parameters {
  /** What makes parameters. */
  type Builder = Argon2ParametersBuilder;
}
