// WebCrypto's ECDSA signature is r and s side by side, and Java's is a SEQUENCE of them (RFC 3279, section 2.2.3).
const [INTEGER, SEQUENCE, ONE_LENGTH_BYTE] = [0x02, 0x30, 0x81];

function integerOf(unsigned: Uint8Array): number[] {
  const digits = [0, ...unsigned];
  while (digits.length > 1 && digits[0] === 0 && digits[1] < 0x80) digits.shift();
  return [INTEGER, digits.length, ...digits];
}

/** Java's form of WebCrypto's. */
export function toDer(raw: Uint8Array): Uint8Array {
  const content = [...integerOf(raw.subarray(0, raw.length / 2)), ...integerOf(raw.subarray(raw.length / 2))];
  return Uint8Array.of(SEQUENCE, ...(content.length < 0x80 ? [] : [ONE_LENGTH_BYTE]), content.length, ...content);
}

/** WebCrypto's form, with numbers of `size` bytes. Gives nothing unless `toDer` would have written just this. */
export function fromDer(der: Uint8Array, size: number): Uint8Array<ArrayBuffer> | undefined {
  const raw = new Uint8Array(2 * size);
  let at = der[1] === ONE_LENGTH_BYTE ? 3 : 2;
  for (const end of [size, 2 * size]) {
    const digits = der.subarray(at + 2, (at += 2 + der[at + 1])).subarray(-size);
    raw.set(digits, end - digits.length);
  }
  const again = toDer(raw);
  return again.length === der.length && again.every((byte, i) => byte === der[i]) ? raw : undefined;
}
