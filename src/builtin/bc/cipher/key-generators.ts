import {
  BLOWFISH_CBC_OID,
  CAST5_CBC_OID,
  CHACHA20_POLY1305_OID,
  DESEDE_CBC_OID,
  DES_CBC_OID,
  IDEA_CBC_OID,
  RC2_CBC_OID,
  RC4_OID,
  SEED_CBC_OID,
  SEED_WRAP_OID,
  aesOids,
  ariaOids,
  camelliaOids,
} from '../../../format/oids.js';
import { withOddParity } from '../../../key/symmetric/des-keys.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import type { ServiceEntry } from '../../family.js';
import { ANY_SIZE, type Sizes, drawDes, keyGenerator } from '../../shared/key/key-generators.js';

/** Generators of plain random bytes: the keys' algorithm, the default size in bits, and further names. */
const PLAIN: readonly (readonly [string, number, ...string[]])[] = [
  ['AES', 192, 'AESWRAP', 'AESWRAPPAD'],
  ['ARIA', 256],
  ['Blowfish', 128, BLOWFISH_CBC_OID],
  ['Camellia', 256],
  ['CAST5', 128, CAST5_CBC_OID],
  ['ChaCha', 128],
  ['ChaCha7539', 256, 'ChaCha20', 'ChaCha20-Poly1305', CHACHA20_POLY1305_OID],
  ['IDEA', 128, IDEA_CBC_OID],
  ['RC2', 128, RC2_CBC_OID],
  ['RC4', 128, 'ARC4', RC4_OID],
  ['Rijndael', 192],
  ['Salsa20', 128],
  ['SEED', 128, 'SEED-CMAC', SEED_CBC_OID, SEED_WRAP_OID],
  ['Serpent', 192],
  ['SM4', 128, 'SM4-CMAC'],
  ['Twofish', 256],
  ['XSalsa20', 256],
  ['XTEA', 128],
];

/** BC rounds a size up to whole bytes, and takes none for the default. */
function inBytes(sizes: string, ...lengths: number[]): Sizes {
  return { sizes, accepts: (bits) => [0, ...lengths].includes(Math.trunc((bits + 7) / 8)) };
}

function drawDesEde(bits: number, random: RandomSource): Uint8Array {
  return withOddParity(randomBytes(bits > 0 && bits <= 128 ? 16 : 24, random));
}

/** Until it is given a size, BC's DESede generator repeats the first key as the third. */
function drawTwoKeysByDefault(bits: number, random: RandomSource, isSized: boolean): Uint8Array {
  const key = drawDesEde(bits, random);
  return isSized ? key : key.copyWithin(16, 0, 8);
}

/** A `KeyGenerator` for each of BC's ciphers. */
export function cipherKeyGenerators(): ServiceEntry[] {
  const desEde = { defaultBits: 192, ...inBytes('112, 128, 168 or 192', 14, 16, 21, 24) };
  const byIdentifier = Object.entries({ AES: aesOids(), ARIA: ariaOids(), Camellia: camelliaOids() }).flatMap(
    ([label, oids]) =>
      [128, 192, 256].map((defaultBits, i) => {
        const [algorithm, ...aliases] = Object.values(oids).map((bySize) => bySize[i]);
        return { algorithm, aliases: [...aliases, `OID.${algorithm}`], label, defaultBits, ...ANY_SIZE };
      }),
  );
  return [
    ...PLAIN.map(([algorithm, defaultBits, ...aliases]) => ({ algorithm, aliases, defaultBits, ...ANY_SIZE })),
    ...byIdentifier,
    { algorithm: 'DES', aliases: [DES_CBC_OID], defaultBits: 64, ...inBytes('56 or 64', 7, 8), draw: drawDes },
    { algorithm: 'DESede', aliases: ['TDEA', 'DESedeWrap'], ...desEde, draw: drawTwoKeysByDefault },
    { algorithm: DESEDE_CBC_OID, label: 'DESede3', ...desEde, draw: drawDesEde },
  ].map(keyGenerator);
}
