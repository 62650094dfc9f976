// Where a message carries its salt and its IV.
import { UsageError } from '../command.js';
import { spelled } from '../spellings.js';

/** The values that belong to one message. */
export interface Parts {
  salt?: Uint8Array;
  iv?: Uint8Array;
}

/** A run of bytes beside the ciphertext: one of the parts, or a mark that is the same in every message. */
export type Field =
  | { readonly name: keyof Parts; readonly size: number }
  | { readonly name: 'mark'; readonly size: number; readonly bytes: Uint8Array };

/** The fields before and after the ciphertext. */
export interface Layout {
  readonly prefix: readonly Field[];
  readonly suffix: readonly Field[];
}

/** Reads the value of `--prefix` or `--suffix`, such as `salt:8,iv`. */
export function parseFields(text: string | undefined, usualSize: (name: keyof Parts) => number): Field[] {
  return (text?.split(',') ?? []).map((word) => {
    const [, name, size] = /^(salt|iv)(?::([1-9]\d{0,3}))?$/.exec(word.trim().toLowerCase()) ?? [];
    if (name === 'salt' || name === 'iv') return { name, size: size ? Number(size) : usualSize(name) };
    const bytes = word.startsWith('hex:') ? spelled(word.slice('hex:'.length), 'hex') : undefined;
    if (bytes?.length) return { name: 'mark', size: bytes.length, bytes };
    throw new UsageError(
      '--prefix and --suffix list salt, iv and hex:… in their order, such as salt,iv or iv:12,salt:8',
    );
  });
}

/** The number of bytes that fields take. */
export const sizeOf = (fields: readonly Field[]): number => fields.reduce((sum, { size }) => sum + size, 0);

/** The field of a part, if the message carries it. */
export function fieldOf({ prefix, suffix }: Layout, part: keyof Parts): Field | undefined {
  return [...prefix, ...suffix].find(({ name }) => name === part);
}

/** Each field with its offset, which is negative for those that are counted from the end. */
export function placesOf({ prefix, suffix }: Layout): [field: Field, offset: number][] {
  return [
    ...prefix.map((field, i): [Field, number] => [field, sizeOf(prefix.slice(0, i))]),
    ...suffix.map((field, i): [Field, number] => [field, -sizeOf(suffix.slice(i))]),
  ];
}

/** Takes the fields off a message. Without a suffix, the message's start is enough. */
export function split(layout: Layout, message: Uint8Array): { parts: Parts; body: Uint8Array } {
  const [start, end] = [sizeOf(layout.prefix), message.length - sizeOf(layout.suffix)];
  const places = placesOf(layout);
  if (end < start) {
    const sizes = places.map(([{ name, size }]) => `${name === 'iv' ? 'IV' : name} of ${size} bytes`);
    throw new Error(`The input is shorter than its ${sizes.join(' and ')}`);
  }
  const parts: Parts = {};
  for (const [field, offset] of places) {
    const bytes = message.subarray(offset).subarray(0, field.size);
    if (field.name !== 'mark') parts[field.name] = bytes;
    else if (Buffer.compare(bytes, field.bytes) !== 0) throw new Error('The input lacks the bytes that hex:… names');
  }
  return { parts, body: message.subarray(start, end) };
}

/** The bytes of fields. */
export function join(fields: readonly Field[], parts: Parts): Uint8Array {
  return Buffer.concat(
    fields.map((field) => (field.name === 'mark' ? field.bytes : (parts[field.name] as Uint8Array))),
  );
}
