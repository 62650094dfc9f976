import { register } from '../builtin/family.js';
import { macs } from '../builtin/sun-jce/macs.js';
import { type Bytes, asBytes, asString } from '../lang/arguments.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import { toHex } from '../lang/hex.js';
import { InvalidKeyException, NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import { utf8 } from '../lang/unicode.js';
import { SecretKeySpec } from '../key/secret-key-spec.js';
import { lazy } from '../lang/lazy.js';
import { Security } from '../provider/security.js';
import { Mac } from '../service/mac.js';

/** Importing `jca-ts` installs the MACs, but a program may import nothing but this entry point. */
const installHmacs = /* @__PURE__ */ lazy(() => {
  if (!Security.getProvider('SunJCE')?.getService('Mac', 'HmacSHA256')) register(macs);
});

const bytesOf = (data: Bytes | string, name: string): Uint8Array =>
  typeof data === 'string' ? utf8.encode(data) : asBytes(data, name);

/** Apache's `HmacUtils`: `new HmacUtils('HmacSHA256', key).hmacHex(text)`. Strings are taken in UTF-8. */
export class HmacUtils {
  readonly #mac: Mac;

  /** Takes a name such as `HmacSHA256`, and the key. */
  constructor(algorithm: string, key: Bytes | string) {
    this.#mac = HmacUtils.getInitializedMac(algorithm, key);
  }

  /** A `Mac` with this key. An unknown name or a bad key gives an `IllegalArgumentException`. */
  static getInitializedMac(algorithm: string, key: Bytes | string): Mac {
    const spec = new SecretKeySpec(bytesOf(key, 'key'), asString(algorithm, 'algorithm'));
    installHmacs();
    try {
      const mac = Mac.getInstance(algorithm);
      mac.init(spec);
      return mac;
    } catch (error) {
      throw recast(error, IllegalArgumentException, NoSuchAlgorithmException, InvalidKeyException);
    }
  }

  /** The code of a message. Null counts as an empty one. */
  hmac(message: Bytes | string | null): Uint8Array<ArrayBuffer> {
    return this.#mac.doFinal(bytesOf(message === null ? '' : message, 'message'));
  }

  /** The same as `hmac`, in lower-case hexadecimal. */
  hmacHex(message: Bytes | string | null): string {
    return toHex(this.hmac(message));
  }
}
