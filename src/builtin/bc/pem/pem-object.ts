import { type Bytes, asBytes, asRequiredString, wrongType } from '../../../lang/arguments.js';
import { copyOf } from '../../../lang/bytes.js';
import { Destroyable } from '../../../lang/destroyable.js';

/** A line such as `Proc-Type: 4,ENCRYPTED` at the start of a block. */
export class PemHeader {
  readonly #name: string;
  readonly #value: string;

  /** Takes what stands before and after the colon. */
  constructor(name: string, value: string) {
    this.#name = asRequiredString(name, 'name');
    this.#value = asRequiredString(value, 'value');
  }

  /** What stands before the colon. */
  getName(): string {
    return this.#name;
  }

  /** What stands after it. */
  getValue(): string {
    return this.#value;
  }
}

/** One block of PEM, of any type. */
export class PemObject extends Destroyable {
  readonly #type: string;
  readonly #headers: readonly PemHeader[];
  readonly #content: Uint8Array;

  /** `type` is what follows `BEGIN`, such as `PRIVATE KEY`. The content is copied. */
  constructor(type: string, content: Bytes);
  /** The same, with header lines. */
  constructor(type: string, headers: readonly PemHeader[], content: Bytes);
  constructor(type: string, ...rest: [Bytes] | [readonly PemHeader[], Bytes]) {
    super();
    const [headers, content] = rest.length === 2 ? rest : [[], rest[0]];
    if (!Array.isArray(headers) || !headers.every((each) => each instanceof PemHeader)) {
      throw wrongType('headers', 'an array of PemHeaders', headers);
    }
    this.#type = asRequiredString(type, 'type');
    this.#headers = [...headers];
    this.#content = copyOf(asBytes(content, 'content'));
  }

  /** What follows `BEGIN`. */
  getType(): string {
    this.checkNotDestroyed();
    return this.#type;
  }

  /** The header lines. */
  getHeaders(): PemHeader[] {
    this.checkNotDestroyed();
    return [...this.#headers];
  }

  /** A copy of the bytes that the Base64 spells. */
  getContent(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#content);
  }

  /** This block. */
  generate(): this {
    this.checkNotDestroyed();
    return this;
  }

  /** Overwrites the content. */
  protected wipe(): void {
    this.#content.fill(0);
  }
}
