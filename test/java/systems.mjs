// The systems of Systems.java, each with its secret and the command's options for it.
import { createPrivateKey } from 'node:crypto';
import fs from 'node:fs';

export const RECORDED = 'test/fixtures/command/java-wrote.json';

/** Longer than one segment of RSA. */
export const MESSAGE = `{"id":7,"greeting":"Grüße, 世界","note":"${'The parcel leaves on Monday. '.repeat(9)}"}`;

const HEX = '8d3f1c52a7e4490bb6d02f7e91c35a68';
const PASSWORD = 'correct horse battery';
const RSA = createPrivateKey(fs.readFileSync('test/fixtures/certificates/rsa.key'))
  .export({ type: 'pkcs8', format: 'der' })
  .toString('base64');
const CERTIFICATE = fs.readFileSync('test/fixtures/certificates/authority.crt', 'utf8');
// 63 digits, as Java's toString(16) gives for one key in sixteen.
const SM2 = '945208f7b2144b13f36e38ac6d39f95889393692860b51a42fb81ef4df7c5b8';
const SM2_PUBLIC =
  '0496c91ef550ce55dcfef01cd4d085ec1e8c878ebaabece83b3aaaae1d6f6889cdcd2791d121cbbe2a59a0abd54e542932a94d3258e66c043cf3832beab15a5daf';

const [CBC, GCM] = ['AES/CBC/PKCS5Padding', 'AES/GCM/NoPadding'];
const ZEROS = '00'.repeat(16);
const keyed = (secret, recipe, more) => ({ secret, recipe: `${recipe} --key-env SECRET`, ...more });
const derived = (recipe, more) => ({ secret: PASSWORD, recipe: `${recipe} --password-env SECRET`, ...more });
const sm2 = (format) => keyed(SM2, 'SM2', { publicKey: SM2_PUBLIC, toEncrypt: `--sm2-format ${format}` });

/** `known` is what `identify` must be told, and `toEncrypt` what only `encrypt` needs. */
export const SYSTEMS = {
  'text key': keyed('MySuperSecretKey', 'AES'),
  'digits as key': keyed('1234567890123456', 'AES'),
  'key as IV': keyed('MySuperSecretKey', `${CBC} --iv-from-key`),
  'fixed IV': keyed('MySuperSecretKey', `${CBC} --iv text:0102030405060708`, { known: '--iv text:0102030405060708' }),
  'zero IV': keyed(HEX, `${CBC} --iv ${ZEROS}`),
  'IV first': keyed(HEX, `${CBC} --iv-prefix`),
  'IV last': keyed(HEX, `${CBC} --suffix iv`),
  CTR: keyed(HEX, 'AES/CTR/NoPadding --prefix iv'),
  GCM: keyed('q83vEjRWeJq83vASNFZ4mrze8BI0VniavN7wEjRWeJo=', `${GCM} --iv-prefix`),
  "GCM with the IV's length": keyed(HEX, `${GCM} --prefix hex:0000000c,iv`),
  'GCM with the key as IV': keyed('MySuperSecretKey', `${GCM} --iv-from-key --iv-size 16`),
  Blowfish: keyed('blowfish', 'Blowfish --key-format text'),
  SM4: keyed(HEX, 'SM4/ECB/PKCS5Padding'),
  ChaCha20: derived('ChaCha20-Poly1305 --derive SHA-256 --iv-prefix'),
  SHA1PRNG: derived('AES --derive SHA1PRNG', { secret: '密码 pässword' }),
  'SHA1PRNG for DES': derived('DES --derive SHA1PRNG'),
  'SHA-1 cut': derived('AES --derive sha1'),
  'SHA-256': derived(`${CBC} --derive SHA-256 --iv-prefix`),
  'MD5 digits': derived('AES --derive MD5-hex'),
  'MD5 for DESede': derived('DESede/CBC/PKCS5Padding --derive MD5 --key-bits 128 --iv 0000000000000000'),
  DESKeySpec: derived('DES/CBC/PKCS5Padding --derive bytes --iv-from-key'),
  'PBKDF2, salt then IV': derived(`${CBC} --derive PBKDF2WithHmacSHA256 --iterations 65536 --prefix salt,iv`, {
    known: '--iterations 65536',
  }),
  'PBKDF2, IV then salt': derived(
    `${GCM} --derive PBKDF2WithHmacSHA1 --iterations 1024 --key-bits 128 --prefix iv,salt:8`,
  ),
  'PBKDF2 with a fixed salt': derived(
    `${CBC} --derive PBKDF2WithHmacSHA512 --iterations 1234 --salt text:pepper --iv ${ZEROS}`,
    { known: '--iterations 1234 --salt text:pepper' },
  ),
  'Jasypt with DES': derived('PBEWithMD5AndDES', { toEncrypt: '--jasypt' }),
  'Jasypt with DES and an IV': derived('PBEWithMD5AndDES --jasypt --prefix salt,iv'),
  'Jasypt with AES': derived('PBEWithHmacSHA512AndAES_256', { toEncrypt: '--jasypt' }),
  'RSA in segments': keyed(RSA, 'RSA', { publicKey: CERTIFICATE, toEncrypt: '--segments' }),
  'OAEP in segments': keyed(RSA, 'RSA/ECB/OAEPWithSHA-256AndMGF1Padding', {
    publicKey: CERTIFICATE,
    toEncrypt: '--segments',
  }),
  'SM2 as C1C2C3': sm2('C1C2C3'),
  'SM2 as C1C3C2': sm2('C1C3C2'),
  'SM2 as DER': sm2('DER'),
};
