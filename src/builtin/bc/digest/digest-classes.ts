// BC's digests as classes, which work with no provider installed: `new Keccak.Digest256().digest(bytes)`.
// As a type, write `MessageDigest`.
import { asInteger } from '../../../lang/arguments.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { lazy } from '../../../lang/lazy.js';
import type { ServiceChoice } from '../../../provider/choice.js';
import { lookUp } from '../../../provider/lookup.js';
import { Provider } from '../../../provider/provider.js';
import { MessageDigest } from '../../../service/message-digest.js';
import { MessageDigestSpi } from '../../../spi/message-digest-spi.js';
import { putServices } from '../../family.js';
import { messageDigestServices } from './digests.js';

const digests = /* @__PURE__ */ lazy(() => {
  const provider = new Provider('BC', '1.72', "The digests of BouncyCastle's provider");
  putServices(provider, messageDigestServices());
  return provider;
});

/** `MessageDigest` with the constructor that it keeps from users. */
const Facade = MessageDigest as unknown as new (choice: ServiceChoice<MessageDigestSpi>, name: string) => MessageDigest;

/** @inline */
type Fixed = new () => MessageDigest;
/** @inline */
type Sized = new (bits: number) => MessageDigest;

/** The class of a family whose constructor takes the size. */
function family(prefix: string): Sized {
  class SizedDigest extends Facade {
    constructor(bits: number) {
      const name = `${prefix}${asInteger(bits, 'bits')}`;
      if (!digests().getService('MessageDigest', name))
        throw new IllegalArgumentException(`There is no digest ${name}`);
      const choice = lookUp('MessageDigest', MessageDigestSpi, name, digests());
      super(choice, choice.spi.reportedName ?? name);
    }
  }
  return SizedDigest;
}

/** The subclasses of a family, each from its name and the number that ends its algorithm's. */
function members<Name extends string>(Family: Sized, sizes: Record<Name, number>): Readonly<Record<Name, Fixed>> {
  const member = (bits: number): Fixed =>
    class extends Family {
      constructor() {
        super(bits);
      }
    };
  const entries = Object.entries<number>(sizes).map(([name, bits]) => [name, member(bits)]);
  return Object.fromEntries(entries);
}

/** @inline */
type SizeName = `Digest${224 | 256 | 384 | 512}`;

const SIZES = { Digest224: 224, Digest256: 256, Digest384: 384, Digest512: 512 };

/** Keccak as it was before it became SHA-3. Ethereum uses `Digest256`. */
export const Keccak: Readonly<Record<SizeName | 'Digest288', Fixed> & Record<'DigestKeccak', Sized>> =
  /* @__PURE__ */ ((DigestKeccak) => ({
    DigestKeccak,
    ...members(DigestKeccak, { ...SIZES, Digest288: 288 }),
  }))(/* @__PURE__ */ family('KECCAK-'));

/** SHA-3 (FIPS 202). */
export const SHA3: Readonly<Record<SizeName, Fixed> & Record<'DigestSHA3', Sized>> = /* @__PURE__ */ ((DigestSHA3) => ({
  DigestSHA3,
  ...members(DigestSHA3, SIZES),
}))(/* @__PURE__ */ family('SHA3-'));

/** BLAKE2b (RFC 7693). */
export const Blake2b = /* @__PURE__ */ members(/* @__PURE__ */ family('BLAKE2B-'), {
  Blake2b160: 160,
  Blake2b256: 256,
  Blake2b384: 384,
  Blake2b512: 512,
});

/** RIPEMD-160, which Bitcoin's addresses use. */
export const RIPEMD160 = /* @__PURE__ */ members(/* @__PURE__ */ family('RIPEMD'), { Digest: 160 });

/** SHA-256. */
export const SHA256 = /* @__PURE__ */ members(/* @__PURE__ */ family('SHA-'), { Digest: 256 });

/** SM3. */
export const SM3 = /* @__PURE__ */ members(/* @__PURE__ */ family('SM'), { Digest: 3 });
