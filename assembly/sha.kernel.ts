// SHA-1 and SHA-2 over whole blocks, and the inner loop of PBKDF2. The caller pads.
import { DATA, Family, INNER, LINK, OUTER, STATE, SUM } from '../src/backend/wasm/sha-layout';
import { compressSha1 } from './sha1';
import { compressSha2 } from './sha2';

function blockSizeOf(family: Family): usize {
  return family === Family.Sha512 ? 128 : 64;
}

function compress(family: Family, block: usize): void {
  if (family === Family.Sha1) compressSha1(block);
  else if (family === Family.Sha256) compressSha2<u32>(block);
  else compressSha2<u64>(block);
}

function copyState(from: usize, to: usize): void {
  for (let at: usize = 0; at < 64; at += 16) v128.store(to + at, v128.load(from + at));
}

/** Compresses `length` bytes of data into the state. */
export function absorb(family: Family, length: usize): void {
  for (let at: usize = 0; at < length; at += blockSizeOf(family)) compress(family, at + DATA);
}

/** Replaces the link by its hash, from the state at `keyed` on. */
function rehash(family: Family, size: usize, keyed: usize): void {
  copyState(keyed, STATE);
  compress(family, LINK);
  for (let at: usize = 0; at < size; at += 4) store<u32>(at, bswap(load<u32>(at, STATE)), LINK);
}

/**
 * RFC 8018, 5.2, step 3: replaces the link by its HMAC `rounds` times, and adds each to the sum. The state starts as the
 * IV, and the data is HMAC's two padded keys. They are compressed once, which halves the work.
 * @param size the size of the hash
 */
export function chain(family: Family, size: usize, rounds: i32): void {
  copyState(STATE, OUTER);
  compress(family, DATA);
  copyState(STATE, INNER);
  copyState(OUTER, STATE);
  compress(family, blockSizeOf(family) + DATA);
  copyState(STATE, OUTER);
  for (let round = 0; round < rounds; round++) {
    rehash(family, size, INNER);
    rehash(family, size, OUTER);
    for (let at: usize = 0; at < size; at += 4) store<u32>(at, load<u32>(at, SUM) ^ load<u32>(at, LINK), SUM);
  }
}
