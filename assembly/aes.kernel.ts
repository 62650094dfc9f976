// AES in the modes of SP 800-38A, GHASH, and GCM.
import { GcmStep, AesOperation } from '../src/backend/ciphers/aes-operation';
import { DATA, GCM_HASH, NONCE, STATE, WORK, WORK_LENGTH } from '../src/backend/wasm/aes-layout';
import { encryptBlock, encryptBlocks, lastKeyOf } from './aes-block';
import { cipherBatch } from './aes-sliced';
import { deriveTables } from './aes-tables';
import { xor } from './aes-vectors';
import { absorb, deriveReduction, useHashKey } from './ghash';

export { expandKey } from './aes-block';
export { ghash } from './ghash';

deriveTables();
deriveReduction();

/** Up to this length, vector permutes encrypt sooner than bitsliced groups. */
const SHORT = 192;

function exchangeState(block: v128): v128 {
  const state = v128.load(STATE);
  v128.store(STATE, block);
  return state;
}

function reverse(bytes: v128): v128 {
  return v128.swizzle(bytes, i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
}

/** Adds to a big-endian number. */
function plus(counter: v128, count: u64): v128 {
  const halves = reverse(counter);
  const low = u64(i64x2.extract_lane(halves, 0)) + count;
  return reverse(i64x2(low, i64x2.extract_lane(halves, 1) + u64(low < count)));
}

/** For the modes in which each block waits for the last. */
function chain(operation: AesOperation, lastKey: i32, length: i32): void {
  let state = v128.load(STATE);
  for (let at = DATA; at < DATA + length; at += 16) {
    const input = v128.load(at);
    if (operation === AesOperation.CbcEncrypt) state = xor(state, input);
    state = inline.always(encryptBlock(state, lastKey));
    v128.store(at, operation === AesOperation.CbcEncrypt ? state : xor(state, input));
    if (operation === AesOperation.CfbEncrypt) state = xor(state, input);
  }
  v128.store(STATE, state);
}

function cfb8(encrypting: bool, lastKey: i32, length: i32): void {
  let state = v128.load(STATE);
  for (let at = DATA; at < DATA + length; at++) {
    const input = v128.load8_splat(at);
    const output = xor(input, encryptBlock(state, lastKey));
    v128.store8_lane(at, output, 0);
    state = i8x16.shuffle(state, encrypting ? output : input, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  }
  v128.store(STATE, state);
}

/** For the modes whose blocks can go through the cipher side by side. */
function batch(operation: AesOperation, lastKey: i32, data: i32, length: i32): void {
  const counter = v128.load(STATE);
  if (operation === AesOperation.Ctr) v128.store(STATE, plus(counter, length >> 4));
  for (let i = 0; i < length; i += 16) {
    let block = v128.load(data + i);
    if (operation === AesOperation.Ctr) block = plus(counter, i >> 4);
    else if (operation === AesOperation.CfbDecrypt) block = exchangeState(block);
    v128.store(WORK + i, block);
  }
  const encrypting = operation !== AesOperation.Decrypt && operation !== AesOperation.CbcDecrypt;
  if (!encrypting || length > SHORT) cipherBatch(length, lastKey, encrypting);
  else encryptBlocks(length, lastKey);
  for (let i = 0; i < length; i += 16) {
    let block = v128.load(WORK + i);
    if (operation === AesOperation.CbcDecrypt) block = xor(block, exchangeState(v128.load(data + i)));
    else if (operation === AesOperation.Ctr || operation === AesOperation.CfbDecrypt)
      block = xor(block, v128.load(data + i));
    v128.store(data + i, block);
  }
}

function batches(operation: AesOperation, lastKey: i32, data: i32, length: i32): void {
  for (let done = 0; done < length; done += WORK_LENGTH) {
    batch(operation, lastKey, data + done, min(length - done, WORK_LENGTH));
  }
}

/** Turns `length` bytes at `DATA` into the output, under the round keys at `KEY`, and moves `STATE` on. */
export function run(operation: AesOperation, keyLength: i32, length: i32): void {
  if (
    operation === AesOperation.CbcEncrypt ||
    operation === AesOperation.CfbEncrypt ||
    operation === AesOperation.Ofb
  ) {
    chain(operation, lastKeyOf(keyLength), length);
  } else if (operation === AesOperation.Cfb8Encrypt || operation === AesOperation.Cfb8Decrypt) {
    cfb8(operation === AesOperation.Cfb8Encrypt, lastKeyOf(keyLength), length);
  } else {
    batches(operation, lastKeyOf(keyLength), DATA, length);
  }
}

function padded(length: i32): i32 {
  return (length + 15) & -16;
}

/**
 * The next `length` bytes of a GCM message (SP 800-38D, section 7), at `DATA`. It moves `GCM_HASH` on, and leaves at
 * `STATE` the tag of a message that ends here. The hash key, the tag's mask and the keystream are enciphered together.
 */
export function gcm(step: GcmStep, keyLength: i32, length: i32, aadLength: f64, dataBefore: f64): void {
  const zero = i8x16.splat(0);
  const dataLength = step === GcmStep.Aad ? 0 : length;
  const lengths = DATA + padded(length);
  const hashKey = lengths + 16;
  const tagMask = hashKey + 16;
  const keystream = tagMask + 16;
  const end = keystream + padded(dataLength);

  v128.store(DATA + length, zero);
  v128.store(lengths, reverse(i64x2(8 * (u64(dataBefore) + dataLength), 8 * u64(aadLength))));
  v128.store(hashKey, zero);
  const first = plus(v128.load(NONCE), 1);
  v128.store(tagMask, first);
  for (let at = keystream; at < end; at += 16) v128.store(at, plus(first, (u64(dataBefore) + at - tagMask) >> 4));
  batches(AesOperation.Encrypt, lastKeyOf(keyLength), hashKey, end - hashKey);
  // Keeps the padding of the data zero.
  v128.store(keystream + dataLength, zero);

  useHashKey(hashKey);
  let hash = v128.load(GCM_HASH);
  if (step !== GcmStep.Encrypt) hash = absorb(hash, DATA, lengths);
  for (let i = 0; i < dataLength; i += 16) v128.store(DATA + i, xor(v128.load(DATA + i), v128.load(keystream + i)));
  if (step === GcmStep.Encrypt) hash = absorb(hash, DATA, lengths);
  v128.store(GCM_HASH, hash);
  v128.store(STATE, xor(absorb(hash, lengths, hashKey), v128.load(tagMask)));
}
