import { stringOf as textOfUnits } from '../../lang/code-units.js';
import { IndexOutOfBoundsException, NegativeArraySizeException } from '../../lang/exceptions.js';
import { StringIndexOutOfBoundsException } from './errors.js';
import { compareTo, stringOf } from './objects.js';
import { type CharSequence, lastIndexOf } from './strings.js';

const NO_UNITS = /* @__PURE__ */ new Uint16Array(0);

/** What `StringBuilder` and `StringBuffer` share. */
export abstract class AbstractStringBuilder implements CharSequence {
  // The text is the units, then the tail. Engines append to a string fastest, but only an array can be edited in place.
  #units = NO_UNITS;
  #count = 0;
  #tail = '';

  /** Takes the first text, or a capacity, which changes nothing. */
  constructor(textOrCapacity: CharSequence | number = '') {
    if (typeof textOrCapacity !== 'number') this.#tail = textOrCapacity.toString();
    else if (textOrCapacity < 0) throw new NegativeArraySizeException(String(textOrCapacity));
  }

  /** The number of `char`s. */
  length(): number {
    return this.#count + this.#tail.length;
  }

  /** Whether the length is 0. */
  isEmpty(): boolean {
    return this.length() === 0;
  }

  /** Appends what `stringOf` makes of a value. A number is an `int`: use `doubleToString` for Java's `1.0`. */
  append(value: unknown): this;
  /** Appends a part of a text. */
  append(text: CharSequence | null, start: number, end: number): this;
  append(value: unknown, start?: number, end?: number): this {
    const text = typeof value === 'string' ? value : stringOf(value);
    if (start !== undefined && !(start >= 0 && start <= end! && end! <= text.length)) {
      throw new IndexOutOfBoundsException(`start ${start}, end ${end}, length ${text.length}`);
    }
    this.#tail += start === undefined ? text : text.slice(start, end);
    return this;
  }

  /** Inserts what `stringOf` makes of a value. */
  insert(offset: number, value: unknown): this {
    const text = stringOf(value);
    if (offset < 0 || offset > this.length()) {
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${this.length()}`);
    }
    if (offset === 0 && this.#count === 0) this.#tail = text + this.#tail;
    else this.replace(offset, offset, text);
    return this;
  }

  /** Puts a text in place of a range, whose end may lie past the length. */
  replace(start: number, end: number, text: string): this {
    const stop = this.#checkRange(start, Math.min(end, this.length()));
    const units = this.#editable(text.length);
    units.copyWithin(start + text.length, stop, this.#count);
    for (let i = 0; i < text.length; i++) units[start + i] = text.charCodeAt(i);
    this.#count += text.length - (stop - start);
    return this;
  }

  /** Removes a range, whose end may lie past the length. */
  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  /** Removes one `char`. */
  deleteCharAt(index: number): this {
    return this.delete(this.#checkIndex(index), index + 1);
  }

  /** The `char` at `index`. */
  charAt(index: number): string {
    return String.fromCharCode(this.#editable()[this.#checkIndex(index)]);
  }

  /** Changes one `char`. */
  setCharAt(index: number, ch: string): void {
    this.#editable()[this.#checkIndex(index)] = ch.charCodeAt(0);
  }

  /** Cuts the text, or pads it with U+0000. */
  setLength(length: number): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    if (length >= this.length()) this.#tail += '\0'.repeat(length - this.length());
    else if (length <= this.#count) [this.#count, this.#tail] = [length, ''];
    else this.delete(length, this.length());
  }

  /** Reverses the text, and keeps each surrogate pair in order. */
  reverse(): this {
    this.#tail = [...this.toString()].reverse().join('');
    this.#count = 0;
    return this;
  }

  /** Where a text first stands from `fromIndex` on, or -1. */
  indexOf(text: string, fromIndex = 0): number {
    return this.toString().indexOf(text.toString(), fromIndex);
  }

  /** Where a text last stands up to `fromIndex`, or -1. */
  lastIndexOf(text: string, fromIndex?: number): number {
    return lastIndexOf(this.toString(), text, fromIndex);
  }

  /** A part of the text. */
  substring(start: number, end: number = this.length()): string {
    this.#checkRange(start, end);
    return this.#count === 0 ? this.#tail.slice(start, end) : textOfUnits(this.#editable().subarray(start, end));
  }

  /** The same as `substring`. */
  subSequence(start: number, end: number): CharSequence {
    return this.substring(start, end);
  }

  /** Compares the texts. */
  compareTo(other: AbstractStringBuilder): number {
    return compareTo(this.toString(), other.toString());
  }

  /** The text. */
  toString(): string {
    return this.#count === 0 ? this.#tail : textOfUnits(this.#units.subarray(0, this.#count)) + this.#tail;
  }

  /** Moves the tail into the units, and leaves room for `extra` more. */
  #editable(extra = 0): Uint16Array {
    const [tail, needed] = [this.#tail, this.length() + extra];
    if (needed > this.#units.length) {
      const grown = new Uint16Array(Math.max(32, 2 * needed));
      grown.set(this.#units);
      this.#units = grown;
    }
    for (let i = 0; i < tail.length; i++) this.#units[this.#count++] = tail.charCodeAt(i);
    this.#tail = '';
    return this.#units;
  }

  #checkIndex(index: number): number {
    if (index >= 0 && index < this.length()) return index;
    throw new StringIndexOutOfBoundsException(`index ${index}, length ${this.length()}`);
  }

  #checkRange(start: number, end: number): number {
    if (start >= 0 && start <= end && end <= this.length()) return end;
    throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${this.length()}`);
  }
}

/** `java.lang.StringBuilder`. */
export class StringBuilder extends AbstractStringBuilder {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.StringBuilder';
}

/** `java.lang.StringBuffer`, which does the same as `StringBuilder`. */
export class StringBuffer extends AbstractStringBuilder {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.StringBuffer';
}
