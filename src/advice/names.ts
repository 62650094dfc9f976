// What to tell someone whose `getInstance` found nothing.
import { nameOfLaterAlias } from '../builtin/family.js';
import { adviceOnPostQuantum } from '../provider/advisor.js';
import type { Provider, Service } from '../provider/provider.js';
import { inRelease, releaseAdvice } from '../provider/releases.js';
import { Security } from '../provider/security.js';
import { isNotImplemented } from './not-implemented.js';
import { isAmong, nearest } from './spelling.js';

/** How to install the one built-in provider that is not there by default. */
const ADD_BC =
  "import { BouncyCastleProvider } from 'jca-ts/bc' and call Security.addProvider(new BouncyCastleProvider())";

/** A name that Java does not know, and what to write instead. The pattern's groups fill in `$1`. */
export type Translation = readonly [pattern: RegExp, javaName: string];

/** From the names of OpenSSL, WebCrypto and JOSE. The patterns match `type.name`. */
const TRANSLATIONS: readonly Translation[] = [
  [/^MessageDigest\.SHA-?2$/i, "the digest with its size, such as 'SHA-256'"],
  [/^Mac\.(?:SHA-?|HS)(1|\d{3})$/i, "'HmacSHA$1'"],
  [/^Mac\.HMAC$/i, "Hmac with the digest, such as 'HmacSHA256'"],
  [/^Signature\.(?:RSA-SHA|SHA-?|RS)(1|\d{3})$/i, "'SHA$1withRSA'"],
  [/^Signature\.(RSASSA-PKCS1-v1_5|RSA2)$/i, "the digest with RSA, such as 'SHA256withRSA'"],
  [/^Signature\.(RSA-PSS|PS\d{3})$/i, "'RSASSA-PSS', with a PSSParameterSpec"],
  [/^SecretKeyFactory\.PBKDF2(With)?(-?SHA-?\d+)?$/i, "PBKDF2WithHmac with the digest, such as 'PBKDF2WithHmacSHA256'"],
  [/^Key(Factory|PairGenerator)\.RSA-OAEP$/i, "'RSA'"],
  [/^Signature\.ES(256|384|512)$/i, "'SHA$1withECDSAinP1363Format'"],
  [/^Signature\.ecdsa-with-SHA(\d+)$/i, "'SHA$1withECDSA'"],
  [/^Key(Factory|PairGenerator)\.(P-?\d{3}|secp\d{3}r1|prime256v1)$/i, "'EC': an ECGenParameterSpec names the curve"],
  [/^Key\w+\.Curve(25519|448)$/i, "'X$1', or for signatures 'Ed$1'"],
  [
    /^\w+\.(CRYSTALS-)?Kyber.*$/i,
    "'ML-KEM', from 'jca-ts/post-quantum'. It is Kyber as standardised, with other bytes",
  ],
  [
    /^\w+\.(CRYSTALS-)?Dilithium.*$/i,
    "'ML-DSA', from 'jca-ts/post-quantum'. It is Dilithium as standardised, with other bytes",
  ],
  [/^(?:Mac|KeyGenerator|SecretKeyFactory)\.HKDF.*$/i, "KDF.getInstance('HKDF-SHA256'), or another digest"],
  [/^KDF\.HKDF(?:With)?(?:Hmac)?SHA-?(256|384|512)$/i, "'HKDF-SHA$1'"],
  [/^KDF\.HKDF$/i, "HKDF with the digest, such as 'HKDF-SHA256'"],
  [/^\w+\.Argon2.*$/i, "new Argon2BytesGenerator(), from 'jca-ts/lightweight'"],
  [/^\w+\.bcrypt$/i, "OpenBSDBCrypt.generate(…), from 'jca-ts/lightweight'"],
  [/^Key\w+\.(\w+)\/\w+\/[\w-]+$/, "the algorithm alone: '$1'"],
];

/** Names from Android that nothing here can stand for. The first is both a provider and a type of store. */
const ONLY_ON_ANDROID: readonly Translation[] = [
  [/^AndroidKeyStore.*$/i, 'A key in it never leaves its device. Use it there, or make the key outside it'],
  [/^Crypto$/i, 'Android removed it. Export the key on a device that has it'],
];

/** What only BC has. Asking BC itself would put it in every bundle. */
const ONLY_IN_BC = [
  /^(ARIA|Camellia|CAST5|IDEA|Rijndael|SEED|Serpent|SM4|TDEA|Twofish|XTEA|X?Salsa20|ChaCha(7539)?)(\/|$)/i,
  /^(ARIA|Camellia|SEED|RC2)(Wrap|KW)|RFC\d{4}Wrap$/i,
  /^(Hmac.?)?(SM3|RIPEMD160|MD4|Keccak-?\d{3})$|^Hmac.?MD2$|^BLAKE2[bs]-\d{3}$/i,
  /[CG]MAC$|^(Poly1305|ISO9797Alg3|DES(ede)?(MAC|64))/i,
  /^PBEWith(SHAAnd.*|.*-(BC|OpenSSL)|(MD5|SHA1)And(DES|RC2))$|^(PBKDF2With(HmacS(HA3-\d{3}|M3)|ASCII|8Bit)|scrypt)$/i,
  /RSA(\/PSS|andMGF1|Encryption)$|^(MD4|RIPEMD160)with|(PLAIN-EC|CVC-EC|DetEC|ECD|withD|withDet)DSA$/i,
  /^(ECIES|SM2(with|$)|ECDSA$|ECDHC?$|ECCDH)|withSM2$|withSHA\d+C?KDF$/i,
  /^(BKS|UBER|BouncyCastle|BCPKCS12|PKCS12-(DEF|3DES).*)$/i,
  /^RSA\/None\/|\/(CCM|EAX|OCB|SIC|GCM-SIV)\/NoPadding$/i,
  /^(?!RSA).*\/((PKCS7|ZeroByte|X9\.?23|ISO7816-4|TBC)Padding|WithCTS)$/i,
];

/** What a caller knows of names that are more than a registered name, as transformations are. */
export interface NameRules {
  offers(provider: Provider): boolean;
  /** What to write instead of a name from outside Java. */
  readonly translation: string | undefined;
  /** The name without its slips. */
  readonly guess: string | undefined;
}

/** Says what to do about a name that none of `providers` knows. */
export function adviceOnName(
  type: string,
  name: string,
  providers: readonly Provider[],
  { offers, translation, guess }: NameRules = {
    offers: (provider) => provider.getService(type, name) !== null,
    translation: translate(`${type}.${name}`, TRANSLATIONS),
    guess: nearest(name, servicesOf(type, providers).flatMap(namesOf)),
  },
): string {
  const installed = Security.getProviders();
  if (installed.length === 0) return 'Nothing is installed: every provider was removed';
  const other = installed.find((provider) => !providers.includes(provider) && offers(provider));
  if (other) return `${other.getName()} has it: name that provider, or none`;
  if (translation) return `Write ${translation}`;
  const special = translate(name, ONLY_ON_ANDROID) ?? adviceOnPostQuantum(name, installed);
  if (special) return special;
  const meant = !inRelease('knowsLaterAliases') && nameOfLaterAlias(type, name);
  if (meant) return `Write '${meant}'. ${releaseAdvice('knowsLaterAliases')}`;
  if (isNotImplemented(name)) return 'This package does not implement it, in any provider';
  if (needsBc(name, providers)) return `It is BouncyCastle's: ${reachBc(providers)}`;

  const services = installed.flatMap((provider) => [...provider.getServices()]);
  const types = new Set(services.filter((each) => isAmong(name, namesOf(each))).map((each) => each.getType()));
  if (types.size > 0 && !types.has(type)) return `That name is for ${[...types].join(', ')}`;

  const advice = guess ? `Did you mean '${guess}'?` : `Security.getAlgorithms('${type}') lists the names.`;
  return guess || Security.getProvider('BC') ? advice : `${advice} The provider in 'jca-ts/bc' has more`;
}

/** Says what to do about the name of a provider that is not installed. */
export function adviceOnProvider(name: string): string {
  if (name === 'BC') return `First ${ADD_BC}`;
  const installed = Security.getProviders().map((each) => each.getName());
  const meant = /^bouncy/i.test(name) ? 'BC' : [...installed, 'BC'].find((each) => isAmong(name, [each]));
  return (
    translate(name, ONLY_ON_ANDROID) ?? (meant ? `Did you mean '${meant}'?` : `Installed: ${installed.join(', ')}`)
  );
}

/** Whether a name is BC's alone, and BC is not among `providers`. */
export function needsBc(name: string, providers: readonly Provider[]): boolean {
  return ONLY_IN_BC.some((each) => each.test(name)) && !providers.some((provider) => provider.getName() === 'BC');
}

/** How to get BC searched, when only `providers` were. */
export function reachBc(providers: readonly Provider[]): string {
  if (Security.getProvider('BC')) return "name the provider 'BC'";
  return providers.length < Security.getProviders().length ? `${ADD_BC}, then name the provider 'BC'` : ADD_BC;
}

/** Applies the first translation that matches. */
export function translate(name: string, translations: readonly Translation[]): string | undefined {
  const row = translations.find(([pattern]) => pattern.test(name));
  return row && name.replace(...row);
}

/** The services of one type. */
export function servicesOf(type: string, providers: readonly Provider[]): Service[] {
  return providers.flatMap((provider) => [...provider.getServices()]).filter((each) => each.getType() === type);
}

/** A service's name, then its aliases. */
export function namesOf(service: Service): string[] {
  return [service.getAlgorithm(), ...service.getAliases()];
}
