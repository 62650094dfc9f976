// BC's MACs over ciphers, and the generators of their keys.
import { GCMBlockCipher } from '../../../engine/aead/gcm.js';
import type { BlockCipher } from '../../../engine/block-cipher.js';
import { CBCBlockCipherMac } from '../../../engine/mac/cbc-block-cipher-mac.js';
import { CMac } from '../../../engine/mac/cmac.js';
import { GMac } from '../../../engine/mac/gmac.js';
import { ISO9797Alg3Mac } from '../../../engine/mac/iso9797-alg3-mac.js';
import { Poly1305 } from '../../../engine/mac/poly1305.js';
import { ISO7816d4Padding } from '../../../engine/padding/block-cipher-paddings.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import type { ServiceEntry } from '../../family.js';
import { ANY_SIZE, keyGenerator } from '../../shared/key/key-generators.js';
import { blockCipherNamed } from '../cipher/block-services.js';
import { bcMac } from './mac-spi.js';

const PADDED = 'WITHISO7816-4PADDING';

/** The ciphers of GMAC and Poly1305, each with the default size in bits of a key for GMAC. */
const WIDE_CIPHERS = { AES: 128, ARIA: 256, Camellia: 256, SEED: 128, Serpent: 192, SM4: 128, Twofish: 256 };

const engineOf = (cipher: string): BlockCipher => blockCipherNamed(cipher).create();

function cbcMacs(cipher: string): ServiceEntry[] {
  const name = cipher.toUpperCase();
  const padded = ['MAC64', '64', 'ISO9797ALG1', 'ISO9797ALG1MAC'].map((kind) => name + kind + PADDED);
  return [
    bcMac([`${name}MAC`, name], () => new CBCBlockCipherMac(engineOf(cipher))),
    bcMac([`${name}MAC64`, `${name}64`], () => new CBCBlockCipherMac(engineOf(cipher), 64)),
    bcMac(padded, () => new CBCBlockCipherMac(engineOf(cipher), 64, new ISO7816d4Padding())),
  ];
}

/** Whatever size is asked for, it has 32 bytes, with the bits cleared that Poly1305 ignores (RFC 8439, section 2.5). */
function drawPoly1305(_bits: number, random: RandomSource): Uint8Array {
  const key = randomBytes(32, random);
  for (const i of [3, 7, 11, 15]) key[i] &= 0x0f;
  for (const i of [4, 8, 12]) key[i] &= 0xfc;
  return key;
}

function poly1305(cipher?: string): ServiceEntry[] {
  const label = cipher ? `Poly1305-${cipher}` : 'Poly1305';
  const [algorithm, ...aliases] = cipher ? [label.toUpperCase(), `POLY1305${cipher}`] : ['POLY1305'];
  return [
    bcMac([algorithm, ...aliases], () => new Poly1305(cipher ? engineOf(cipher) : undefined)),
    keyGenerator({ algorithm, aliases, label, defaultBits: 256, ...ANY_SIZE, draw: drawPoly1305 }),
  ];
}

function gmac(cipher: string, defaultBits: number): ServiceEntry[] {
  const [algorithm, ...aliases] = ['-GMAC', 'GMAC'].map((ending) => cipher.toUpperCase() + ending);
  return [
    bcMac([algorithm, ...aliases], () => new GMac(new GCMBlockCipher(engineOf(cipher)))),
    keyGenerator({ algorithm, aliases, label: cipher, defaultBits, ...ANY_SIZE }),
  ];
}

/** CMAC, CBC-MAC, ISO 9797's algorithm 3, GMAC and Poly1305. */
export function macServices(): ServiceEntry[] {
  const cmac = (cipher: string, ...endings: string[]): ServiceEntry =>
    bcMac(
      endings.map((ending) => cipher.toUpperCase() + ending),
      () => new CMac(engineOf(cipher)),
    );
  const retail = (names: string[], isPadded: boolean): ServiceEntry =>
    bcMac(names, () => new ISO9797Alg3Mac(engineOf('DES'), isPadded ? new ISO7816d4Padding() : null));
  return [
    ...['AES', 'Blowfish', 'DES', 'DESede'].map((cipher) => cmac(cipher, 'CMAC')),
    ...['SEED', 'SM4'].map((cipher) => cmac(cipher, '-CMAC', 'CMAC')),
    ...['DES', 'DESede'].flatMap(cbcMacs),
    retail(['ISO9797ALG3MAC', 'ISO9797ALG3'], false),
    retail(['DESWITHISO9797', 'DESISO9797MAC'], false),
    retail([`ISO9797ALG3${PADDED}`, `ISO9797ALG3MAC${PADDED}`], true),
    ...poly1305(),
    ...Object.entries(WIDE_CIPHERS).flatMap(([cipher, bits]) => [...gmac(cipher, bits), ...poly1305(cipher)]),
  ];
}
