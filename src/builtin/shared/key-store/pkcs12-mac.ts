// The MAC of a PKCS12 file: that of RFC 7292, appendix B, or PBMAC1 (RFC 9579).
import { pbkdf2, pkcs12MacKey } from '../../../engine/derivation/functions.js';
import { jdkPkcs12Bytes, utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { type AlgorithmIdentifier, derAlgorithm } from '../../../format/asn1/identifiers.js';
import { PBMAC1_OID } from '../../../format/oids.js';
import {
  type Salting,
  readDerivationAndScheme,
  readPbkdf2,
  requiredParameters,
  writePbkdf2AndScheme,
} from '../../../format/password-parameters.js';
import { type MacData, writeMacData } from '../../../format/store/pkcs12.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { bytesEqual, wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import { type DigestAlgorithm, findDigest, findHmacDigest } from '../digest/algorithms.js';
import type { Protection } from '../key-files/encryption.js';
import { type FilePassword, spellingToWrite, trySpellings } from '../key-files/passwords.js';
import { workableSpec } from '../password/parameters.js';
import { type PasswordRecipe, deriveKeySteps } from '../password/recipe.js';

const SALT_SIZE = 20;
/** A shorter key could be guessed in place of the password. BouncyCastle writes 256 bytes. */
const [MIN_KEY_SIZE, MAX_KEY_SIZE] = [20, 256];

/** How the key of an HMAC is derived. */
export interface MacRecipe extends Omit<PasswordRecipe, 'encoding'> {
  readonly hmacDigest: Pick<DigestAlgorithm, 'create' | 'size'>;
}

/** The MAC that a file came with. */
export interface FileMac extends Protection {
  matches(password: FilePassword, data: Uint8Array): Steps<boolean>;
}

/** The recipe of RFC 7292 over a digest. */
export function pkcs12MacRecipe(digest: MacRecipe['hmacDigest']): MacRecipe {
  return { derivation: pkcs12MacKey, digest: digest.create, keySize: digest.size, hmacDigest: digest };
}

/** The HMAC of `data`. It wipes the password. */
export function* macOf(
  recipe: MacRecipe,
  password: Uint8Array,
  spec: PBEParameterSpec,
  data: Uint8Array,
): Steps<Uint8Array> {
  const [hmac, mac] = [new HMac(recipe.hmacDigest.create()), new Uint8Array(recipe.hmacDigest.size)];
  const { key } = yield* deriveKeySteps({ ...recipe, encoding: jdkPkcs12Bytes }, password, spec);
  wiping(key, () => hmac.setKey(key));
  hmac.update(data, 0, data.length);
  hmac.doFinal(mac, 0);
  hmac.destroy();
  return mac;
}

/** The digest in a name such as `HmacPBESHA256`, or for PBMAC1 `PBEWithHmacSHA256`. */
function digestOf(algorithm: string): DigestAlgorithm {
  const digest = findDigest(/^(?:HmacPBE|PBEWithHmac)(SHA(?!3-).+)$/i.exec(algorithm)?.[1] ?? '');
  if (digest) return digest;
  throw new IOException(`A key store's MAC is HmacPBESHA1, HmacPBESHA256 or another of SHA-2, not ${algorithm}`);
}

const isPbmac1 = (algorithm: string): boolean => /^PBEWith/i.test(algorithm);

/** RFC 9579 takes the password as PBKDF2 does elsewhere. */
const inUtf8 = ({ text, encodings }: FilePassword): FilePassword => ({
  text,
  encodings: { ...encodings, MAC: [utf8Bytes] },
});

function readPbmac1(identifier: AlgorithmIdentifier): [algorithm: string, Salting, () => MacRecipe] {
  const { derivation, scheme } = readDerivationAndScheme(requiredParameters(identifier));
  const { hmacOid, keySize = 0, ...salting } = readPbkdf2(derivation);
  const [inner, outer] = [hmacOid, scheme.oid].map((oid) => `PBEWith${findHmacDigest(oid)?.hmacName ?? oid}`);
  if (keySize < MIN_KEY_SIZE || keySize > MAX_KEY_SIZE) {
    throw new IOException(`The key of PBMAC1 must have ${MIN_KEY_SIZE} to ${MAX_KEY_SIZE} bytes, not ${keySize}`);
  }
  return [
    outer,
    salting,
    () => ({ derivation: pbkdf2, digest: digestOf(inner).create, keySize, hmacDigest: digestOf(outer) }),
  ];
}

/** Interprets MacData. An unknown digest is refused only when the MAC is checked. */
export function fileMacOf(macData: MacData): FileMac {
  const { oid } = macData.algorithm;
  const plainName = `HmacPBE${findDigest(oid)?.shortName ?? oid}`;
  const [algorithm, salting, recipe] =
    oid === PBMAC1_OID
      ? readPbmac1(macData.algorithm)
      : [plainName, macData, () => pkcs12MacRecipe(digestOf(plainName))];
  const spec = workableSpec(salting);
  return {
    algorithm,
    iterations: salting.iterations,
    *matches(password, data) {
      const outcome = yield* trySpellings(
        isPbmac1(algorithm) ? inUtf8(password) : password,
        'MAC',
        function* (spelling) {
          return bytesEqual(yield* macOf(recipe(), spelling, spec, data), macData.mac) || undefined;
        },
      );
      return outcome === true;
    },
  };
}

/** Encodes MacData for `data`, under a random salt. */
export function writeMac({ algorithm, iterations }: Protection, password: FilePassword, data: Uint8Array): Uint8Array {
  const [digest, salting] = [digestOf(algorithm), { salt: randomBytes(SALT_SIZE), iterations }];
  const macBy = (recipe: MacRecipe, spelled: FilePassword): Uint8Array =>
    runNow(macOf(recipe, spellingToWrite(spelled, 'MAC'), new PBEParameterSpec(salting.salt, iterations), data));
  if (!isPbmac1(algorithm))
    return writeMacData(derAlgorithm(digest.oid), macBy(pkcs12MacRecipe(digest), password), salting);
  const { hmacOid, size: keySize } = digest;
  const parameters = writePbkdf2AndScheme({ ...salting, keySize, hmacOid }, derAlgorithm(hmacOid));
  const mac = macBy({ ...pkcs12MacRecipe(digest), derivation: pbkdf2 }, inUtf8(password));
  return writeMacData(derAlgorithm(PBMAC1_OID, parameters), mac, salting);
}
