import {
  ChaCha20ParameterSpec,
  Cipher,
  GCMParameterSpec,
  IvParameterSpec,
  type MGF1ParameterSpec,
  OAEPParameterSpec,
  PBEParameterSpec,
} from '../index.js';
import { providersFor } from '../provider/lookup.js';
import type { Options } from './options.js';
import { Profile, SAMPLE_EC_BITS, SAMPLE_RSA_BITS, attempt, inWords, takesOwnIv } from './profile.js';

/** The facts about one provider's cipher, by heading. */
type Facts = Record<string, string | undefined>;

/** How to get the providers that are not installed by default. */
const ORIGINS: Partial<Record<string, string>> = {
  BC: ', once Security.addProvider(new BouncyCastleProvider()) has installed it',
  AndroidOpenSSL: " with Android's own BC behind it, as new AndroidProvider() of 'jca-ts/android' gives them",
};

/** Which provider answers a transformation, what it fills in, and where the others differ. */
export function explain(transformation: string, options: Options): string {
  const first = Cipher.getInstance(transformation, options.provider).getProvider();
  const others = providersFor(undefined).filter(
    (each) => each !== first && [...each.getServices()].some((service) => service.getType() === 'Cipher'),
  );
  const facts = factsOf(new Profile(transformation, first));
  const origin = ORIGINS[first.getName()] ?? ` of Java ${first.getVersionStr()}`;
  const sections = [section(transformation, { Provider: first.getName() + origin, ...facts })];
  for (const provider of others) {
    const name = provider.getName();
    if (!attempt(() => Cipher.getInstance(transformation, provider))) {
      sections.push(`${name} does not offer it.\n`);
      continue;
    }
    const differing = Object.entries(factsOf(new Profile(transformation, provider))).filter(
      ([heading, fact]) => fact !== facts[heading],
    );
    const heading = `${name} offers it too, and ${differing.length > 0 ? 'differs in' : 'agrees on all of this.'}`;
    sections.push(section(heading, Object.fromEntries(differing.map(([its, fact]) => [its, fact ?? 'none']))));
  }
  return sections.join('\n');
}

function section(heading: string, facts: Facts): string {
  const lines = Object.entries(facts).flatMap(([name, fact]) => (fact ? `  ${name.padEnd(12)}${fact}\n` : []));
  return `${heading}\n${lines.join('')}`;
}

function factsOf(profile: Profile): Facts {
  const { algorithm, mode, padding, keyKind } = profile.meaning;
  const keys = {
    secret: () => `${inWords(profile.keySizes())} bytes`,
    password: () => 'a password, through SecretKeyFactory',
    RSA: () => 'an RSA public or private key',
    EC: () => `an EC public key, or its private key to decrypt. The sizes here are for ${SAMPLE_EC_BITS} bits`,
  };
  return {
    Means: [algorithm, mode, padding].join('/'),
    Key: keys[keyKind](),
    IV: describeIv(profile),
    Parameters: describeSpecs(profile),
    Defaults: describeDefaults(profile),
    Output: keyKind === 'RSA' ? describeRsaOutput(profile) : describeOutput(profile),
    Pieces: describePieces(profile),
    Decryption: describeRawDecryption(profile),
    'New data': describeSafety(profile),
  };
}

function describeIv(profile: Profile): string {
  const [one, another] = [profile.start().getIV(), profile.start().getIV()];
  const taken = profile.ivSizes();
  const sizes = `${inWords(taken)} bytes`;
  if (!one) return taken.length > 0 ? `optional: ${sizes}` : 'none';
  if (profile.meaning.keyKind === 'password' && !takesOwnIv(profile.meaning.name))
    return `${sizes}, derived from the password and the salt`;
  if (`${one}` === `${another}`) return `${sizes}, by default the constant ${Buffer.from(one).toString('hex')}`;
  return `${sizes}. If none is given, encryption draws ${one.length} random bytes: read them with getIV()`;
}

function describeSpecs(profile: Profile): string | undefined {
  const iv = profile.start().getIV();
  if (profile.meaning.keyKind === 'password') return 'PBEParameterSpec';
  if (profile.meaning.algorithm === 'ECIES') return 'IESParameterSpec';
  if (!iv) return undefined;
  const specs = [
    () => new IvParameterSpec(iv),
    () => new GCMParameterSpec(128, iv),
    () => new ChaCha20ParameterSpec(iv, 1),
  ];
  // Android ignores a spec of another class, and draws an IV in its place.
  const isUsed = (make: () => object): boolean => `${attempt(() => profile.start(make()).getIV())}` === `${iv}`;
  const taken = specs.filter(isUsed).map((make) => make().constructor.name);
  // A bundler tells classes of one name apart by a suffix.
  return taken.map((name) => name.replace(/\$\d+$/, '')).join(' or ');
}

function describeDefaults(profile: Profile): string | undefined {
  const cipher = Cipher.getInstance(profile.transformation, profile.provider);
  const spec = attempt(() =>
    (profile.meaning.keyKind === 'password' ? cipher : profile.start()).getParameters()?.getParameterSpec(Object),
  );
  if (spec instanceof OAEPParameterSpec) {
    const mask = (spec.getMGFParameters() as MGF1ParameterSpec).getDigestAlgorithm();
    return `OAEP with ${spec.getDigestAlgorithm()}, MGF1 with ${mask}, and an empty label`;
  }
  if (spec instanceof PBEParameterSpec)
    return `a random salt of ${spec.getSalt().length} bytes, and ${spec.getIterationCount()} iterations`;
  if (profile.meaning.keyKind === 'password') return 'none: pass the salt and the iteration count';
  return profile.isAead() ? `a tag of ${8 * profile.encrypt(0).length} bits` : undefined;
}

/** Code that drops what `update` returns works only where that is nothing. */
function describePieces(profile: Profile): string | undefined {
  if (!profile.isAead()) return undefined;
  const isHeld = profile.start().update(new Uint8Array(256)).length === 0;
  return isHeld ? 'update returns nothing, and doFinal all of it' : 'update returns ciphertext, which must be kept';
}

function describeRawDecryption(profile: Profile): string | undefined {
  if (profile.meaning.keyKind !== 'RSA' || !/^NoPadding$/i.test(profile.meaning.padding ?? '')) return undefined;
  // The number 1 is its own ciphertext under any key.
  const isStripped = profile.decrypt(Uint8Array.of(1)).length === 1;
  return isStripped ? 'strips leading zeros' : 'gives the whole block, with its leading zeros';
}

function describeRsaOutput(profile: Profile): string {
  let most = SAMPLE_RSA_BITS / 8;
  while (most > 0 && !attempt(() => profile.encrypt(most))) most--;
  return `one block of the key's size. With ${SAMPLE_RSA_BITS} bits, it holds a message of up to ${most} bytes`;
}

function describeOutput(profile: Profile): string {
  const lengths = Array.from({ length: 65 }, (_, length) => length);
  const added = lengths.map((length) => attempt(() => profile.encrypt(length).length - length));
  const taken = lengths.filter((length) => length > 0 && added[length] !== undefined);
  const amounts = [...new Set(taken.map((length) => added[length] as number))].sort((a, b) => a - b);
  const unit = taken[1] - taken[0];
  const rules = [taken[0] > unit && `at least ${taken[0]} bytes`, unit > 1 && `a multiple of ${unit} bytes`].filter(
    Boolean,
  );
  const condition = rules.length > 0 ? `, which must be ${rules.join(' and ')}` : '';
  const ivNote = profile.start().getIV() ? '. The IV is not in it' : '';
  if (profile.isAead()) return `the ciphertext, as long as the input, then the tag${ivNote}`;
  if (amounts.at(-1) === 0) return `as long as the input${condition}${ivNote}`;
  return `${inWords(amounts)} bytes longer than the input${condition}${wrapsKeys(profile) ? '' : ivNote}`;
}

function wrapsKeys({ meaning }: Profile): boolean {
  return /Wrap|KW/i.test(meaning.name);
}

function describeSafety(profile: Profile): string {
  const { name, algorithm, mode, padding = '', keyKind } = profile.meaning;
  const isKeyWrap = wrapsKeys(profile);
  const isOaep = /^OAEP/i.test(padding);
  const faults = [
    /^(DES|RC2|A?RC4)$/i.test(algorithm) && `${algorithm} is broken`,
    keyKind !== 'RSA' &&
      !isKeyWrap &&
      profile.start().getBlockSize() === 8 &&
      'its blocks of 8 bytes repeat in large data',
    keyKind !== 'RSA' && mode?.toUpperCase() === 'ECB' && 'ECB shows which blocks are equal',
    isKeyWrap && !mode?.startsWith('KW') && 'this key wrap is obsolete',
    profile.isAead() && profile.encrypt(0).length < 12 && 'its default tag is short',
    keyKind === 'password' && !takesOwnIv(name) && 'its key derivation is obsolete',
    keyKind === 'RSA' && /^PKCS1/i.test(padding) && 'PKCS#1 v1.5 decryption is open to padding-oracle attacks',
    keyKind === 'RSA' && !isOaep && !/^PKCS1/i.test(padding) && 'unpadded RSA is predictable and can be altered',
    keyKind !== 'RSA' && keyKind !== 'EC' && !isKeyWrap && !profile.isAead() && 'nothing detects a changed ciphertext',
  ].filter(Boolean);
  const forPairs = { RSA: 'RSA/ECB/OAEPWithSHA-256AndMGF1Padding', EC: 'ECIESwithSHA256andAES-CBC' };
  const forSecrets = isKeyWrap ? 'AES/KWP/NoPadding' : 'AES/GCM/NoPadding';
  const better = keyKind === 'RSA' || keyKind === 'EC' ? forPairs[keyKind] : forSecrets;
  if (faults.length > 0) return `not safe: ${faults.join('; ')}. Use ${better}`;
  if (keyKind === 'EC') return 'safe, on a curve of 256 bits or more';
  if (isOaep) return 'safe, with a key of 2048 bits or more';
  return isKeyWrap ? 'safe for wrapping keys' : 'safe, as long as no nonce is used twice with one key';
}
