// Finding a provider, and being one.
import { isNotImplemented } from '../../../../advice/not-implemented.js';
import type { Row, Rule, Table, Use } from '../../rows.js';
import { refused } from '../shorthands.js';

type Outcome = Rule | { readonly refusal: string };

const SERVICES = [
  ...['Cipher', 'KeyAgreement', 'KeyGenerator', 'Mac', 'SecretKeyFactory'].map((name) => `javax.crypto.${name}`),
  ...['AlgorithmParameterGenerator', 'AlgorithmParameters', 'KeyFactory', 'KeyPairGenerator', 'KeyStore']
    .concat('MessageDigest', 'SecureRandom', 'Signature', 'cert.CertificateFactory')
    .map((name) => `java.security.${name}`),
];
const BUILT_IN = /^(SUN|SunRsaSign|SunJCE|SunEC|BC|SC|AndroidOpenSSL)$/;

/** Providers and stores that only Android has, and that cannot be offered. */
const DEVICE_ONLY: readonly (readonly [name: RegExp, refusal: string])[] = [
  [
    /^Android(KeyStore|CAStore)/,
    'A key in AndroidKeyStore never leaves its device. Load a key from a file, or pass it in',
  ],
  [
    /^Crypto$/,
    "Android's removed Crypto provider is not offered. Export the derived key on an old device, and pass it in",
  ],
];

/** Where Android gives other bytes than the JDK for the same name. The patterns match `Service.name`. */
const ANDROID_NOTES: readonly (readonly [name: RegExp, note: string])[] = [
  [/^Cipher\.RSA$/i, "On Android bare RSA has no padding, where the JDK's has PKCS#1 v1.5"],
  [/^Cipher\.RSA\/\w+\/NoPadding$/i, 'Android and the JDK differ in the leading zeros of what unpadded RSA decrypts'],
  [/^Cipher\.RSA\/\w+\/OAEPWithSHA-?\d{3}/i, "On Android OAEP gives MGF1 the named digest, where the JDK's has SHA-1"],
  [/^Cipher\.AES\w*\/GCM\//i, "On Android GCM's update returns nothing, where the JDK's returns ciphertext"],
  [/^SecureRandom\.SHA1PRNG$/i, "On Android a seeded SHA1PRNG is not repeatable, where the JDK's is"],
];

const textOf = (use: Use, position: number): string | undefined => {
  const constant = use.arguments[position]?.constant;
  return typeof constant === 'string' ? constant : undefined;
};

/** The template of the provider that `getInstance` is given, with its comma. */
function providerArgument(use: Use): string {
  const name = textOf(use, 1);
  if (name === 'AndroidOpenSSL' || (use.isAndroid && use.arguments.length === 1)) return ', $android';
  // Android has BC installed. SpongyCastle is BC under other names.
  if (name === 'SC' || (name === 'BC' && use.isAndroid)) return ', $bc';
  return use.arguments.length === 1 ? '' : ', $1';
}

function getInstance(service: string, use: Use): Outcome {
  const [algorithm = '', provider] = [textOf(use, 0), textOf(use, 1)];
  const deviceOnly = DEVICE_ONLY.find(([name]) => name.test(algorithm) || name.test(provider ?? ''));
  if (deviceOnly) return { refusal: deviceOnly[1] };
  const asksBuiltIn = provider ? BUILT_IN.test(provider) : use.arguments.length === 1 && !use.hasOwnProvider;
  if (asksBuiltIn && isNotImplemented(algorithm)) {
    return { refusal: `jca-ts does not implement ${algorithm}. Write a provider for it, and name that in getInstance` };
  }
  if (use.isAndroid && (use.hasOwnProvider || use.insertsProvider) && use.arguments.length === 1) {
    return { refusal: "Either the provider that you install or Android's may answer here. Name one in getInstance" };
  }
  const argument = providerArgument(use);
  const notes = argument.includes('$android') ? ANDROID_NOTES : [];
  const note = /^ML-(KEM|DSA)/i.test(algorithm)
    ? `${algorithm} is found once its family from 'jca-ts/post-quantum' is registered`
    : notes.find(([name]) => name.test(`${service}.${algorithm}`))?.[1];
  return { to: `jca.${service}.getInstance($0${argument})`, note };
}

function serviceRows(className: string): Table[string] {
  const row: Row = (use) => getInstance(className.slice(className.lastIndexOf('.') + 1), use);
  return {
    members: { 'getInstance(String)': row, 'getInstance(String,String)': row, 'getInstance(String,Provider)': row },
  };
}

const BY_NAME =
  'A provider here registers a class, not its name. Name a class of the sources, as a constant or as X.class.getName()';

/** `put("Cipher.X", className)` registers a class. Any other key sets an alias or an attribute. */
function put(use: Use): Outcome {
  const key = textOf(use, 0);
  const isText = key !== undefined && !/^(?!Alg\.Alias\.|Provider\.)[^.]+\.\S+$/i.test(key);
  if (!isText)
    return use.arguments[1].namesClass ? { to: '$this.put($0, $class1)', nullable: true } : { refusal: BY_NAME };
  if (use.arguments[1].type === 'java.lang.String') return { to: '$this.put($0, $1)', nullable: true };
  return { refusal: "A provider's aliases and attributes are strings here. Pass a String" };
}

function newService(use: Use): Outcome {
  if (!use.arguments[3].namesClass) return { refusal: BY_NAME };
  const [aliases, attributes] = use.arguments.slice(4);
  const list = aliases.type === 'null' ? 'null' : aliases.mayBeNull ? '[...($4 ?? [])]' : '[...$4]';
  const rest = list === 'null' && attributes.type === 'null' ? '' : `, ${list}, $5`;
  return { to: `new jca.Provider.Service($0, $1, $2, $class3${rest})`, takesNull: aliases.mayBeNull ? [4, 5] : [5] };
}

const install: Row = ({ isAndroid }) => ({
  note: isAndroid
    ? "In a file for Android, getInstance asks only Android's providers unless it names another"
    : undefined,
});

const NO_MAP = refused('A provider is no Map here. Ask getService or getServices');

/** `getInstance`, `Security` and `Provider`. */
export const PROVIDERS: Table = {
  ...Object.fromEntries(SERVICES.map((className) => [className, serviceRows(className)])),
  'java.security.KeyStore': {
    members: {
      ...serviceRows('java.security.KeyStore').members,
      'getDefaultType()': ({ isAndroid }) => (isAndroid ? "'BKS'" : {}),
    },
  },
  'java.security.Security': { members: { addProvider: install, insertProviderAt: install } },
  'java.security.Provider': {
    same: 'new putService removeService toString',
    members: { put, setProperty: put, get: NO_MAP, remove: NO_MAP },
    overrides: {},
  },
  'java.security.Provider.Service': {
    members: { new: newService, getClassName: refused('A service here holds a class, which has no qualified name') },
    overrides: { 'newInstance(Object)': '+newSpi' },
    bridges: [
      {
        when: ['newInstance(Object)'],
        name: 'newInstance',
        parameters: { 'parameter?': 'unknown' },
        result: 'object',
        body: 'js.Object($this.newSpi($0 ?? null))',
      },
    ],
  },
  'org.bouncycastle.jce.provider.BouncyCastleProvider': {
    members: { 'new()': { inert: true }, CONFIGURATION: { inert: true } },
  },
  'org.bouncycastle.jcajce.provider.config.ProviderConfiguration': { as: 'js.Object', is: ['type'] },
};
