import { withOddParity } from '../../../key/symmetric/des-keys.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import type { ServiceEntry } from '../../family.js';
import { ANY_SIZE, type Sizes, drawDes, keyGenerator } from '../../shared/key/key-generators.js';

/** Generators of plain random bytes: the keys' algorithm, the default size in bits, and further names. */
const PLAIN: readonly (readonly [string, number, ...string[]])[] = [
  ['AES', 192, 'AESWRAP', 'AESWRAPPAD'],
  ['ARIA', 256],
  ['Blowfish', 128, '1.3.6.1.4.1.3029.1.1.2'],
  ['Camellia', 256],
  ['CAST5', 128, '1.2.840.113533.7.66.10'],
  ['ChaCha', 128],
  ['ChaCha7539', 256, 'ChaCha20', 'ChaCha20-Poly1305', '1.2.840.113549.1.9.16.3.18'],
  ['IDEA', 128, '1.3.6.1.4.1.188.7.1.1.2'],
  ['RC2', 128, '1.2.840.113549.3.2'],
  ['RC4', 128, 'ARC4', '1.2.840.113549.3.4'],
  ['Rijndael', 192],
  ['Salsa20', 128],
  ['SEED', 128, 'SEED-CMAC', '1.2.410.200004.1.4', '1.2.410.200004.7.1.1.1'],
  ['Serpent', 192],
  ['SM4', 128, 'SM4-CMAC'],
  ['Twofish', 256],
  ['XSalsa20', 256],
  ['XTEA', 128],
];

/** The identifiers of a cipher's modes for its first, second and third size of key: 128, 192 and 256 bits. */
const IDENTIFIERS: Readonly<Record<string, (size: number) => string[]>> = {
  AES: (size) => [1, 2, 3, 4, 5, 6, 7, 8].map((mode) => `2.16.840.1.101.3.4.1.${20 * size + mode}`),
  ARIA: (size) =>
    [...[1, 2, 3, 4].map((mode) => 5 * size + mode), ...[34, 37, 40, 43].map((mode) => mode + size)].map(
      (arc) => `1.2.410.200046.1.1.${arc}`,
    ),
  Camellia: (size) => [1, 3].map((use) => `1.2.392.200011.61.1.1.${use}.${2 + size}`),
};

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
  const byIdentifier = Object.entries(IDENTIFIERS).flatMap(([label, identifiersOf]) =>
    [128, 192, 256].map((defaultBits, i) => {
      const [algorithm, ...aliases] = identifiersOf(i);
      return { algorithm, aliases: [...aliases, `OID.${algorithm}`], label, defaultBits, ...ANY_SIZE };
    }),
  );
  return [
    ...PLAIN.map(([algorithm, defaultBits, ...aliases]) => ({ algorithm, aliases, defaultBits, ...ANY_SIZE })),
    ...byIdentifier,
    { algorithm: 'DES', aliases: ['1.3.14.3.2.7'], defaultBits: 64, ...inBytes('56 or 64', 7, 8), draw: drawDes },
    { algorithm: 'DESede', aliases: ['TDEA', 'DESedeWrap'], ...desEde, draw: drawTwoKeysByDefault },
    { algorithm: '1.2.840.113549.3.7', label: 'DESede3', ...desEde, draw: drawDesEde },
  ].map(keyGenerator);
}
