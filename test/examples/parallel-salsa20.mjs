// Prints what parallel-salsa20.test.ts checks.
import { salsa20 } from '@noble/ciphers/salsa.js';
import { Salsa20Pool } from '../../examples/parallel-salsa20.mjs';

const counting = (length) => Uint8Array.from({ length }, (_, i) => 7 * i);
const sharedOf = (length) => new Uint8Array(new SharedArrayBuffer(length));
const [key, nonce] = [counting(32), counting(8)];
const pool = new Salsa20Pool(3);

async function agrees(length) {
  const data = sharedOf(length);
  data.set(counting(length));
  await pool.transform(key, nonce, data);
  return [length, Buffer.from(data).equals(salsa20(key, nonce, counting(length)))];
}

const lengths = Object.fromEntries(await Promise.all([0, 1, 64, 129, 1000, 300_001].map(agrees)));

const around = sharedOf(1002);
await pool.transform(key, nonce, around.subarray(1, -1));

const refusalOf = (...args) => pool.transform(...args).catch(({ name }) => name);
const refusals = [await refusalOf(counting(31), nonce, sharedOf(9)), await refusalOf(key, nonce, counting(9))];
await pool.close();
refusals.push(await refusalOf(key, nonce, sharedOf(9)));

console.log(JSON.stringify({ lengths, shared: [around[0], around[1001]], refusals }));
