// Blowfish in CBC mode. A block is a u64 with its left half on top.

// The memory holds the last ciphertext block, the key schedule (four S-boxes, then the P-array) and the data.
const CHAIN: usize = 0;
const S: usize = 64;
const P: usize = S + 4096;
export const DATA: usize = P + 128;

/** Each byte of `x` is moved straight to the place of a word's offset. */
function f(x: u32): u32 {
  const sum = load<u32>((x >> 22) & 0x3fc, S) + load<u32>((x >> 14) & 0x3fc, S + 1024);
  return (sum ^ load<u32>((x >> 6) & 0x3fc, S + 2048)) + load<u32>((x << 2) & 0x3fc, S + 3072);
}

/** Encrypts, or with the P-array reversed decrypts. */
function cipher(block: u64): u64 {
  let left = u32(block >> 32) ^ load<u32>(P);
  let right = u32(block);
  for (let offset: usize = 0; offset < 64; offset += 8) {
    right = right ^ load<u32>(offset, P + 4) ^ f(left);
    left = left ^ load<u32>(offset, P + 8) ^ f(right);
  }
  return (u64(right ^ load<u32>(P + 68)) << 32) | left;
}

/** Encrypts `length` bytes of data in place. */
export function encrypt(length: usize): void {
  let chain = bswap(load<u64>(CHAIN));
  for (let offset: usize = 0; offset < length; offset += 8) {
    chain = inline.always(cipher(chain ^ bswap(load<u64>(offset, DATA))));
    store<u64>(offset, bswap(chain), DATA);
  }
  store<u64>(CHAIN, bswap(chain));
}

/** Decrypts `length` bytes of data in place. */
export function decrypt(length: usize): void {
  let chain = load<u64>(CHAIN);
  for (let offset: usize = 0; offset < length; offset += 8) {
    const block = load<u64>(offset, DATA);
    store<u64>(offset, chain ^ bswap(inline.always(cipher(bswap(block)))), DATA);
    chain = block;
  }
  store<u64>(CHAIN, chain);
}
