// Unchecked helpers on byte arrays. V8 keeps arrays of up to 64 bytes on its heap, where they are cheap until `subarray`
// or `buffer` moves them off it, so short ranges are handled by loops.

const SHORT = 64;

/** An array of no bytes, for internal use only: callers get arrays of their own. */
export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Copies a range between arrays. The ranges may overlap only if the target does not start after the source. */
export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
  if (length > 8 && length === source.length) target.set(source, to);
  else if (length > SHORT) target.set(source.subarray(from, from + length), to);
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** A plain `Uint8Array` with a copy of a range, by default all of it. */
export function copyOf(
  source: Uint8Array,
  offset = 0,
  length: number = source.length - offset,
): Uint8Array<ArrayBuffer> {
  if (length === source.length) return new Uint8Array(source);
  const copy = new Uint8Array(length);
  copyBytes(source, offset, copy, 0, length);
  return copy;
}

/** Joins arrays into a new one. */
export function concat(...parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Overwrites secret bytes. */
export function wipeAll(...secrets: readonly Uint8Array[]): void {
  for (const secret of secrets) secret.fill(0);
}

/** Runs `use` on secret bytes, and then wipes them. */
export function wiping<T>(secret: Uint8Array, use: (secret: Uint8Array) => T): T {
  try {
    return use(secret);
  } finally {
    secret.fill(0);
  }
}

/** From this length on, paging new memory in for a copy costs as much as encrypting it. */
const REUSED_FROM = 256 * 1024;

/** The wiped memory of the last long loan, unless it is lent again or the garbage collector has taken it. */
let spare: WeakRef<Uint8Array> | undefined;

/** Lends an asynchronous call a copy of the caller's bytes, who may change them meanwhile, and then wipes the copy. */
export async function lendingCopy<T>(bytes: Uint8Array, use: (copy: Uint8Array) => Promise<T>): Promise<T> {
  // eslint-disable-next-line no-restricted-globals -- it is used only where it exists
  const Weak = bytes.length >= REUSED_FROM && typeof WeakRef === 'function' ? WeakRef : undefined;
  const kept = Weak ? spare?.deref() : undefined;
  if (kept) spare = undefined;
  const memory = kept && kept.length >= bytes.length ? kept : new Uint8Array(bytes.length);
  const copy = memory.length > bytes.length ? memory.subarray(0, bytes.length) : memory;
  copy.set(bytes);
  try {
    const result = await use(copy);
    // A provider may answer with the very array.
    return result instanceof Uint8Array && result.buffer === copy.buffer ? (copyOf(result) as T) : result;
  } finally {
    // A provider may also have transferred it to a worker.
    if (copy.length > 0) copy.fill(0);
    if (Weak) spare = new Weak(memory);
  }
}

/** Writes `a ^ b` to `output`, which may be the very range of either. */
export function xorBytes(
  a: Uint8Array,
  aOffset: number,
  b: Uint8Array,
  bOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
): void {
  let i = 0;
  if (length > 4 * SHORT) {
    const [x, y, z] = [dataView(a), dataView(b), dataView(output)];
    for (; i <= length - 4; i += 4) {
      z.setInt32(outputOffset + i, x.getInt32(aOffset + i, true) ^ y.getInt32(bOffset + i, true), true);
    }
  }
  for (; i < length; i++) output[outputOffset + i] = a[aOffset + i] ^ b[bOffset + i];
}

/** A `DataView` of exactly these bytes. */
export function dataView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Compares two ranges with no early exit. */
export function rangesEqual(a: Uint8Array, aOffset: number, b: Uint8Array, bOffset: number, length: number): boolean {
  let difference = 0;
  for (let i = 0; i < length; i++) difference |= a[aOffset + i] ^ b[bOffset + i];
  return difference === 0;
}

/** Compares two arrays with no early exit, except on their lengths. */
export function bytesEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && rangesEqual(a, 0, b, 0, a.length);
}

/** Whether two arrays may lie in one block of memory. Shared memory can have several buffer objects. */
export function mayShareMemory({ buffer: a }: Uint8Array, { buffer: b }: Uint8Array): boolean {
  return a === b || (a[Symbol.toStringTag] === 'SharedArrayBuffer' && b[Symbol.toStringTag] === 'SharedArrayBuffer');
}

/**
 * Whether writing to `output` from `outputOffset` on could overwrite input that is not yet read, or leave it half
 * overwritten. Working exactly in place is safe, unless `lead` buffered bytes go out ahead of the input.
 */
export function clobbers(
  input: Uint8Array,
  inputOffset: number,
  length: number,
  output: Uint8Array,
  outputOffset: number,
  lead = 0,
): boolean {
  if (input !== output && !mayShareMemory(input, output)) return false;
  const distance = output.byteOffset + outputOffset + lead - (input.byteOffset + inputOffset);
  return distance !== 0 && distance < length + lead && distance > -length;
}

/** Reads a big-endian 32-bit word, signed. */
export function readInt32BE(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];
}

/** Reads a little-endian 32-bit word, signed. */
export function readInt32LE(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
}

/** Writes a big-endian 32-bit word. */
export function writeInt32BE(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word >>> 24;
  bytes[offset + 1] = word >>> 16;
  bytes[offset + 2] = word >>> 8;
  bytes[offset + 3] = word;
}

/** Writes a little-endian 32-bit word. */
export function writeInt32LE(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word;
  bytes[offset + 1] = word >>> 8;
  bytes[offset + 2] = word >>> 16;
  bytes[offset + 3] = word >>> 24;
}
