// The options of the commands that run the library.
import { type OptionsOf, describeOptions } from './command.js';

/** The options that choose who answers. */
export const PROVIDER_OPTIONS = {
  provider: ['NAME', 'SunJCE or BC. By default the first that can, with BC last'],
  java: ['RELEASE', 'the Java to follow: 17 (the default), 21 or 25'],
} as const;

/** The same, for the commands that can also answer as Android does. */
export const ANSWER_OPTIONS = {
  ...PROVIDER_OPTIONS,
  android: ['', "answer as Android's providers do"],
} as const;

/** The options of `encrypt` and `decrypt`. */
export const OPTIONS = {
  ...ANSWER_OPTIONS,
  in: ['FILE', 'the input. By default standard input', 'i'],
  out: ['FILE', 'a file, which changes only on success, or a device or pipe. By default standard output', 'o'],
  'in-format': ['FORMAT', 'raw (the default), hex or base64'],
  'out-format': ['FORMAT', 'raw (the default), hex or base64'],
  'key-file': ['FILE', 'a secret key, an RSA or EC key, or a certificate'],
  'key-env': ['NAME', 'the same, from an environment variable'],
  'key-format': ['FORMAT', 'hex, base64, raw, or text as from getBytes. By default the first whose size fits'],
  'password-file': ['FILE', 'the password for --derive, a PBE cipher, an encrypted key or a key in a store'],
  'password-env': ['NAME', 'the same, from an environment variable'],
  derive: ['NAME', 'make the key from the password: see below'],
  'key-bits': ['NUMBER', 'the size of the derived key'],
  keystore: ['FILE', 'a PKCS12, JKS or JCEKS store that holds the key'],
  alias: ['NAME', "the key's entry, if the store has several"],
  'storepass-file': ['FILE', "the store's password, if it differs from the key's"],
  'storepass-env': ['NAME', 'the same, from an environment variable'],
  iv: ['BYTES', 'the IV or nonce. Without it, encrypt draws one and prints it'],
  'iv-prefix': ['', 'the IV stands before the ciphertext'],
  'iv-from-key': ['', "the IV is the key, or the key's start"],
  'iv-size': ['NUMBER', "its size in bytes, if that is not the cipher's own"],
  prefix: ['FIELDS', 'what stands before the ciphertext, such as salt,iv or iv:12,salt:8'],
  suffix: ['FIELDS', 'what stands after it'],
  jasypt: ['', "Jasypt's ENC(…): the salt, the IV if the cipher takes one, and 1000 iterations"],
  'tag-bits': ['NUMBER', 'the size of the authentication tag. For GCM, by default 128'],
  aad: ['BYTES', 'associated data, as text unless it says otherwise'],
  counter: ['NUMBER', "the first block number for SunJCE's ChaCha20. By default 1"],
  salt: ['BYTES', 'the salt of PBKDF2 or a PBE cipher'],
  iterations: ['NUMBER', 'its iteration count'],
  'mgf1-digest': ['NAME', "OAEP's mask digest, such as SHA-256, in place of the provider's default"],
  segments: ['', 'RSA encrypts a long message in pieces. decrypt sees that by itself'],
  'sm2-format': ['FORMAT', 'C1C2C3 (the default), C1C3C2 or DER. decrypt tries all three'],
} as const;

/** The options that were given. */
export type Options = OptionsOf<typeof OPTIONS>;

/** The help of `encrypt` and `decrypt`. */
export const CIPHER_HELP = `${describeOptions(OPTIONS)}
BYTES is hex or Base64. Write hex:…, base64:… or text:… to say which.
FIELDS lists salt, iv and hex:… (bytes that never change). A size in bytes may follow salt and iv.
--derive takes PBKDF2WithHmacSHA256 (or SHA1, SHA512), SHA1PRNG, a digest such as SHA-256 or MD5, MD5-hex for
the hash's digits as text, or bytes for the password itself. The result is cut to size, or filled with zeros.

Examples:
  jca-ts decrypt AES/GCM/NoPadding --key-env KEY --iv-prefix --in-format base64 -i secret.txt
  jca-ts decrypt AES/CBC/PKCS5Padding --password-env PASSWORD --derive PBKDF2WithHmacSHA256 \\
    --iterations 65536 --prefix salt,iv -i secret.bin
`;
