// Steps that several groups of cases share.

export const [ENCRYPT, DECRYPT, WRAP, UNWRAP] = [1, 2, 3, 4];
export const [PUBLIC_KEY, PRIVATE_KEY, SECRET_KEY] = [1, 2, 3];
export const EMPTY = new Uint8Array(0);

export const concat = (...parts) => new Uint8Array(Buffer.concat(parts));
export const utf8 = (text) => new TextEncoder().encode(text);
export const lengthsAround = (block) => [0, 1, block - 1, block, block + 1, 2 * block, 5 * block + 3, 4099];

export function flipBit(bytes, index) {
  const copy = new Uint8Array(bytes);
  copy[index < 0 ? copy.length + index : index] ^= 1;
  return copy;
}

/** Cuts `data` at up to four random places. */
export function pieces(data, rng) {
  const cuts = Array.from({ length: rng.int(5) }, () => rng.int(data.length + 1)).sort((a, b) => a - b);
  return [0, ...cuts].map((start, i) => data.subarray(start, cuts[i] ?? data.length));
}

export function cipherFor(J, transformation, provider, ...initArgs) {
  const cipher = provider ? J.Cipher.getInstance(transformation, provider) : J.Cipher.getInstance(transformation);
  if (initArgs.length > 0) cipher.init(...initArgs.filter((arg) => arg !== undefined));
  return cipher;
}

/** Feeds `data` in pieces and watches every size and output. Gives the whole output, or nothing on an exception. */
export function feed(cipher, data, { see, rng }) {
  const parts = pieces(data, rng);
  const outputs = parts.map((part, i) => {
    see(`getOutputSize(${part.length})`, () => cipher.getOutputSize(part.length));
    return i < parts.length - 1
      ? see(`update(${part.length})`, () => cipher.update(part) ?? EMPTY)
      : see(`doFinal(${part.length})`, () => cipher.doFinal(part) ?? EMPTY);
  });
  return outputs.includes(undefined) ? undefined : concat(...outputs);
}

/** A case that encrypts and decrypts in pieces. `spec(J, rng)` makes the parameters, where there are any. */
export function roundTrip({ transformation, provider, keyLength, length, spec = () => undefined, aad = false }) {
  return {
    id: `${transformation} key=${keyLength} length=${length}`,
    bc: provider === 'BC',
    run(context) {
      const { J, see, rng } = context;
      const key = new J.SecretKeySpec(rng.bytes(keyLength), transformation.split(/[/_]/)[0]);
      const params = spec(J, rng);
      const header = aad ? pieces(rng.bytes(rng.int(50)), rng) : [];
      const plain = rng.bytes(length).fill(1, -1);
      let data = plain;
      for (const opmode of [ENCRYPT, DECRYPT]) {
        const cipher = cipherFor(J, transformation, provider, opmode, key, params);
        see('getBlockSize', () => cipher.getBlockSize());
        header.forEach((part) => cipher.updateAAD(part));
        if (!(data = feed(cipher, data, context))) return;
      }
      see('round trip', () => Buffer.compare(data, plain) === 0);
    },
  };
}

export const ivOf = (length) => (J, rng) => (length ? new J.IvParameterSpec(rng.bytes(length)) : undefined);

/** BouncyCastle 1.72 can lose a carry when it moves a CTR counter. From zero low bytes, its `seekTo` is right. */
export const seekableIv = (rng, length) => (length === 16 ? rng.bytes(16).fill(0, 8) : rng.bytes(length));

export const hex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));

/** One DER value of up to 64 KiB. */
export function der(tag, ...parts) {
  const { length } = concat(...parts);
  const digits = length < 256 ? [length] : [length >> 8, length & 255];
  return concat(Uint8Array.of(tag, ...(length < 128 ? [] : [128 + digits.length]), ...digits), ...parts);
}

/** The release that a side follows, for a step that only some can referee. */
export const releaseOf = (J) => Number(J.Security.getProvider('SUN').getVersionStr());

/** Java's collections and JavaScript's, as arrays. */
export function items(collection) {
  if (typeof collection !== 'function') return collection && [...collection];
  const all = [];
  for (const iterator = collection.iterator(); iterator.hasNext();) all.push(iterator.next());
  return all;
}
