// The text of java.io.DataInput and DataOutput: each UTF-16 unit is encoded by itself, and zero takes two bytes.
import { latin1Bytes, stringOf } from './code-units.js';
import { UTFDataFormatException } from './exceptions.js';

const MAX_SIZE = 0xffff;

/** What `writeUTF` writes: the size in two bytes, and then the text. */
export function encodeModifiedUtf8(text: string): Uint8Array {
  const encoded = text.slice(0, MAX_SIZE + 1).replace(/\0|[\x80-\uffff]/g, (character) => {
    const unit = character.charCodeAt(0);
    const lead = unit < 0x800 ? [0xc0 | (unit >> 6)] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f)];
    return String.fromCharCode(...lead, 0x80 | (unit & 0x3f));
  });
  if (encoded.length > MAX_SIZE) throw new UTFDataFormatException(`The text is limited to ${MAX_SIZE} bytes of UTF-8`);
  return latin1Bytes(String.fromCharCode(encoded.length >> 8, encoded.length & 0xff) + encoded);
}

/** Decodes the bytes that follow the size. */
export function decodeModifiedUtf8(bytes: Uint8Array): string {
  return stringOf(bytes).replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (sequence) => {
    if (sequence.length === 1) throw new UTFDataFormatException('The text is damaged: it is not what writeUTF writes');
    const [lead, ...rest] = latin1Bytes(sequence);
    return String.fromCharCode(rest.reduce((unit, byte) => (unit << 6) | (byte & 0x3f), lead & 0x1f));
  });
}
