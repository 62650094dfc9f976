// All that we use of @noble. Each member is behind a function, so that Node can load its module at the first call:
// importing them all would double the time that it takes to start. Call them only where the work is done, and outside
// any `try` that blames the input. scripts/build/noble.mjs reads this file, and takes no other shape of export.
import * as modular from '@noble/curves/abstract/modular.js';
import * as shortCurves from '@noble/curves/abstract/weierstrass.js';
import * as curve25519 from '@noble/curves/ed25519.js';
import * as curve448 from '@noble/curves/ed448.js';
import * as argon2 from '@noble/hashes/argon2.js';
import * as blake2 from '@noble/hashes/blake2.js';
import * as legacy from '@noble/hashes/legacy.js';
import * as pkcs5 from '@noble/hashes/pbkdf2.js';
import * as rfc7914 from '@noble/hashes/scrypt.js';
import * as sha2 from '@noble/hashes/sha2.js';
import * as sha3 from '@noble/hashes/sha3.js';
import * as mlDsa from '@noble/post-quantum/ml-dsa.js';
import * as mlKem from '@noble/post-quantum/ml-kem.js';
import type { EdDSA } from '@noble/curves/abstract/edwards.js';
import type { MontgomeryECDH } from '@noble/curves/abstract/montgomery.js';
import type { CHash } from '@noble/hashes/utils.js';

export type { WeierstrassPoint, WeierstrassPointCons } from '@noble/curves/abstract/weierstrass.js';
export type { DSA } from '@noble/post-quantum/ml-dsa.js';
export type { MLKEM } from '@noble/post-quantum/ml-kem.js';
export type { CHash, EdDSA, MontgomeryECDH };

export const Field = (): typeof modular.Field => modular.Field;
export const weierstrass = (): typeof shortCurves.weierstrass => shortCurves.weierstrass;
export const ed25519 = (): EdDSA => curve25519.ed25519;
export const x25519 = (): MontgomeryECDH => curve25519.x25519;
export const ed448 = (): EdDSA => curve448.ed448;
export const x448 = (): MontgomeryECDH => curve448.x448;

export const md5 = (): CHash => legacy.md5;
export const ripemd160 = (): CHash => legacy.ripemd160;
export const sha1 = (): CHash => legacy.sha1;
export const sha224 = (): CHash => sha2.sha224;
export const sha256 = (): CHash => sha2.sha256;
export const sha384 = (): CHash => sha2.sha384;
export const sha512 = (): CHash => sha2.sha512;
export const sha512_224 = (): CHash => sha2.sha512_224;
export const sha512_256 = (): CHash => sha2.sha512_256;
export const sha3_224 = (): CHash => sha3.sha3_224;
export const sha3_256 = (): CHash => sha3.sha3_256;
export const sha3_384 = (): CHash => sha3.sha3_384;
export const sha3_512 = (): CHash => sha3.sha3_512;
export const shake128_32 = (): typeof sha3.shake128_32 => sha3.shake128_32;
export const shake256_64 = (): typeof sha3.shake256_64 => sha3.shake256_64;
export const shake256 = (): typeof sha3.shake256 => sha3.shake256;
export const Keccak = (): typeof sha3.Keccak => sha3.Keccak;
export const blake2b = (): typeof blake2.blake2b => blake2.blake2b;
export const blake2s = (): typeof blake2.blake2s => blake2.blake2s;

export const pbkdf2 = (): typeof pkcs5.pbkdf2 => pkcs5.pbkdf2;
export const scrypt = (): typeof rfc7914.scrypt => rfc7914.scrypt;
export const argon2d = (): typeof argon2.argon2d => argon2.argon2d;
export const argon2i = (): typeof argon2.argon2i => argon2.argon2i;
export const argon2id = (): typeof argon2.argon2id => argon2.argon2id;

export const ml_kem512 = (): mlKem.MLKEM => mlKem.ml_kem512;
export const ml_kem768 = (): mlKem.MLKEM => mlKem.ml_kem768;
export const ml_kem1024 = (): mlKem.MLKEM => mlKem.ml_kem1024;
export const ml_dsa44 = (): mlDsa.DSA => mlDsa.ml_dsa44;
export const ml_dsa65 = (): mlDsa.DSA => mlDsa.ml_dsa65;
export const ml_dsa87 = (): mlDsa.DSA => mlDsa.ml_dsa87;
