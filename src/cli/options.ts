// The options of the commands that run the library.
import { type OptionsOf, describeOptions } from './command.js';

/** The options that choose who answers. */
export const PROVIDER_OPTIONS = {
  provider: ['NAME', 'SunJCE or BC. By default the first that can, with BC last'],
  java: ['RELEASE', 'the Java to follow: 17 (the default), 21 or 25'],
} as const;

/** The options of `encrypt` and `decrypt`. */
export const OPTIONS = {
  ...PROVIDER_OPTIONS,
  in: ['FILE', 'the input. By default standard input', 'i'],
  out: ['FILE', 'a file, which changes only on success, or a device or pipe. By default standard output', 'o'],
  'in-format': ['FORMAT', 'raw (the default), hex or base64'],
  'out-format': ['FORMAT', 'raw (the default), hex or base64'],
  'key-file': ['FILE', 'a secret key, an RSA or EC key, or a certificate'],
  'key-env': ['NAME', 'the same, from an environment variable'],
  'key-format': ['FORMAT', 'hex, base64, raw, or text as from getBytes. By default the first that fits'],
  'password-file': ['FILE', 'the password of a PBE cipher, an encrypted key or a key in a store'],
  'password-env': ['NAME', 'the same, from an environment variable'],
  keystore: ['FILE', 'a PKCS12, JKS or JCEKS store that holds the key'],
  alias: ['NAME', "the key's entry, if the store has several"],
  'storepass-file': ['FILE', "the store's password, if it differs from the key's"],
  'storepass-env': ['NAME', 'the same, from an environment variable'],
  iv: ['BYTES', 'the IV or nonce. Without it, encrypt draws one and prints it'],
  'iv-prefix': ['', 'the IV stands before the ciphertext'],
  'tag-bits': ['NUMBER', 'the size of the authentication tag. For GCM, by default 128'],
  aad: ['BYTES', 'associated data, as text unless it says otherwise'],
  counter: ['NUMBER', "the first block number for SunJCE's ChaCha20. By default 1"],
  salt: ['BYTES', 'the salt of a PBE cipher'],
  iterations: ['NUMBER', 'its iteration count'],
  'mgf1-digest': ['NAME', "OAEP's mask digest, such as SHA-256, in place of the provider's default"],
} as const;

/** The options that were given. */
export type Options = OptionsOf<typeof OPTIONS>;

/** The help of `encrypt` and `decrypt`. */
export const CIPHER_HELP = `${describeOptions(OPTIONS)}
BYTES is hex or Base64. Write hex:…, base64:… or text:… to say which.

Example:
  jca-ts decrypt AES/GCM/NoPadding --key-env KEY --iv-prefix --in-format base64 -i secret.txt
`;
