// A match as a TypeScript program, which reads the same secret and the same file.
import { decodeSavedText } from '../../format/saved-text.js';
import {
  GCMParameterSpec,
  IvParameterSpec,
  OAEPParameterSpec,
  type MGF1ParameterSpec,
  PBEParameterSpec,
} from '../../index.js';
import { isPrivateKey } from '../../key/key.js';
import { readPrivateKey } from '../../util.js';
import { insideEnc, isFile } from '../input.js';
import { attempt } from '../profile.js';
import { derivationNamed } from '../recipe/derivations.js';
import { type Parts, placesOf, sizeOf, split } from '../recipe/layout.js';
import { specFrom } from '../recipe/parameters.js';
import { modulusSize } from '../recipe/rsa.js';
import { spelled } from '../spellings.js';
import type { Sample } from './sample.js';
import type { Match } from './search.js';

/** Where the names that a program may use come from. */
const EXPORTS: Readonly<Record<string, string>> = {
  'node:fs': 'readFileSync',
  'jca-ts':
    'Cipher GCMParameterSpec IvParameterSpec MGF1ParameterSpec MessageDigest OAEPParameterSpec PBEKeySpec ' +
    'PBEParameterSpec PSource SecretKeyFactory SecretKeySpec SecureRandom Security',
  'jca-ts/asn1': 'ASN1Integer ASN1OctetString ASN1Sequence',
  'jca-ts/bc': 'BouncyCastleProvider ECUtil',
  'jca-ts/lightweight': 'ECDomainParameters ECPrivateKeyParameters GMNamedCurves SM2Engine',
  'jca-ts/util': 'Arrays HexFormat getBytes readPrivateKey readPublicKey',
};

const literal = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

function bytesCode(bytes: Uint8Array): string {
  if (bytes.every((byte) => byte === 0)) return `new Uint8Array(${bytes.length})`;
  return `HexFormat.of().parseHex('${Buffer.from(bytes).toString('hex')}')`;
}

/** Reads a file as text, in the encoding that it was saved in. */
function textCode(file: string, saved: Uint8Array): string {
  const text = decodeSavedText(saved);
  if (Buffer.from(saved).toString() === text) return `readFileSync(${file}, 'utf8')`;
  const encoding = ['utf-16le', 'utf-16be'].find((each) => new TextDecoder(each).decode(saved) === text) ?? 'utf-8';
  return `new TextDecoder('${encoding}').decode(readFileSync(${file}))`;
}

/** Decodes the text that `name` holds. Node's Base64 passes over what is no digit, but its hex stops there. */
function decodingCode(name: string, text: string, spelling: string): string {
  const digits = spelling === 'hex' && /[^\da-f]/i.test(text.trimEnd()) ? `.replace(/0x|[^\\da-f]/gi, '')` : '';
  return `Buffer.from(${name}${digits}, '${spelling}')`;
}

function secretCode({ secret, secretFrom, secretName }: Sample, isBytes: boolean): string {
  if (secretFrom === 'file' && isBytes) return `const secret = readFileSync(${literal(secretName)});`;
  const variable = /^[a-z_]\w*$/i.test(secretName) ? `.${secretName}` : `[${literal(secretName)}]`;
  const text = secretFrom === 'env' ? `process.env${variable}!` : textCode(literal(secretName), secret);
  if (isBytes) return `const secret = getBytes(${text});`;
  const hasLineBreak = secretFrom === 'file' || /[\r\n]$/.test(decodeSavedText(secret));
  return `const secret = ${text}${hasLineBreak ? `.replace(/[\\r\\n]+$/, '')` : ''};`;
}

function messageCode({ file, saved, format }: Sample): string {
  const source = isFile(file) ? literal(file) : '0';
  if (format === 'raw') return `const message = readFileSync(${source});`;
  const text = decodeSavedText(saved);
  const inside = insideEnc(text);
  const unwrapped = inside === undefined ? '' : `.replace(/^.*ENC\\((.*?)\\).*$/s, '$1')`;
  const message = spelled(inside ?? text, format)
    ? decodingCode('text', inside ?? text, format)
    : `Buffer.concat(text.split(':').map((field) => Buffer.from(field, 'base64')))`;
  return `const text = ${textCode(source, saved)}${unwrapped};\nconst message = ${message};`;
}

function partsCode({ recipe }: Match): string[] {
  const carried = placesOf(recipe.layout).flatMap(([{ name, size }, offset]) =>
    name === 'mark'
      ? []
      : `const ${name} = message.subarray(${offset}${offset + size === 0 ? '' : `, ${offset + size}`});`,
  );
  const given = Object.entries(recipe.givenParts()).flatMap(([name, bytes]) =>
    bytes ? `const ${name} = ${bytesCode(bytes)};` : [],
  );
  return [...carried, ...given];
}

function keyCode({ recipe, trial }: Match, sample: Sample, parts: Parts): string[] {
  const { options, meaning } = recipe;
  const key = recipe.key(parts.salt);
  if (meaning.keyKind === 'password')
    return [
      `const key = SecretKeyFactory.getInstance('${trial.transformation}').generateSecret(new PBEKeySpec(secret));`,
    ];
  if (meaning.keyKind !== 'secret') return [`const key = read${isPrivateKey(key) ? 'Private' : 'Public'}Key(secret);`];
  const format = options['key-format'] as string;
  const spelledKey = { raw: 'secret', text: 'getBytes(secret)' }[format];
  return [
    options.derive
      ? derivationNamed(options.derive).code(key.getEncoded().length, Number(options.iterations))
      : `const keyBytes = ${spelledKey ?? decodingCode('secret', decodeSavedText(sample.secret), format)};`,
    `const key = new SecretKeySpec(keyBytes, '${key.getAlgorithm()}');`,
    ...(options['iv-from-key'] ? [`const iv = keyBytes.subarray(0, ${parts.iv?.length});`] : []),
  ];
}

function specCode(spec: unknown): string | undefined {
  if (spec instanceof GCMParameterSpec) return `new GCMParameterSpec(${spec.getTLen()}, iv)`;
  if (spec instanceof IvParameterSpec) return 'new IvParameterSpec(iv)';
  if (spec instanceof PBEParameterSpec) {
    const iv = specCode(spec.getParameterSpec());
    return `new PBEParameterSpec(salt, ${spec.getIterationCount()}${iv ? `, ${iv}` : ''})`;
  }
  if (!(spec instanceof OAEPParameterSpec)) return undefined;
  const mask = `new MGF1ParameterSpec('${(spec.getMGFParameters() as MGF1ParameterSpec).getDigestAlgorithm()}')`;
  return `new OAEPParameterSpec('${spec.getDigestAlgorithm()}', 'MGF1', ${mask}, PSource.PSpecified.DEFAULT)`;
}

function cipherCode(match: Match, sample: Sample): string[] {
  const [{ recipe, trial }, { message }] = [match, sample];
  const { layout, options, meaning } = recipe;
  const found = { ...recipe.givenParts(), ...split(layout, message).parts };
  const cipher = recipe.start(found);
  const parts = { ...found, iv: found.iv ?? (options['iv-from-key'] ? (cipher.getIV() as Uint8Array) : undefined) };
  const [spec, aad] = [specCode(specFrom(options, meaning, parts)), recipe.associatedData()];
  const isBc = cipher.getProvider().getName() === 'BC';
  const [start, end] = [sizeOf(layout.prefix), sizeOf(layout.suffix)];
  const body = start + end > 0 ? `message.subarray(${start}${end > 0 ? `, -${end}` : ''})` : 'message';
  const segment = meaning.keyKind === 'RSA' ? modulusSize(recipe.key()) : Infinity;
  return [
    ...(isBc ? ['Security.addProvider(new BouncyCastleProvider());'] : []),
    ...partsCode(match),
    ...keyCode(match, sample, parts),
    `const cipher = Cipher.getInstance('${trial.transformation}'${isBc ? ", 'BC'" : ''});`,
    `cipher.init(Cipher.DECRYPT_MODE, key${spec ? `, ${spec}` : ''});`,
    ...(aad ? [`cipher.updateAAD(${bytesCode(aad)});`] : []),
    message.length >= 2 * segment
      ? `for (let at = 0; at < message.length; at += ${segment}) process.stdout.write(cipher.doFinal(message, at, ${segment}));`
      : `process.stdout.write(cipher.doFinal(${body}));`,
  ];
}

const SM2_FROM_DER = `const fields = ASN1Sequence.getInstance(message);
const [x, y] = [0, 1].map((i) => ASN1Integer.getInstance(fields.getObjectAt(i)).getValue().toString(16).padStart(64, '0'));
const [c3, c2] = [2, 3].map((i) => ASN1OctetString.getInstance(fields.getObjectAt(i)).getOctets());
const sealed = Buffer.concat([Buffer.from(\`04\${x}\${y}\`, 'hex'), c3, c2]);`;

function sm2Code({ format, lacks04 }: NonNullable<Match['sm2Form']>, secret: Uint8Array, isBare: boolean): string[] {
  const text = decodeSavedText(secret);
  const isHex = /^[\da-f]+$/i.test(text.trim());
  const spelling = spelled(text, 'hex') ? 'hex' : 'base64';
  const digits = isHex ? 'secret.trim()' : `${decodingCode('secret', text, spelling)}.toString('hex')`;
  return [
    ...(isBare
      ? [
          "const domain = new ECDomainParameters(GMNamedCurves.getByName('sm2p256v1'));",
          `const key = new ECPrivateKeyParameters(BigInt(\`0x\${${digits}}\`), domain);`,
        ]
      : ['const key = ECUtil.generatePrivateKeyParameter(readPrivateKey(secret));']),
    format === 'der' ? SM2_FROM_DER : `const sealed = ${lacks04 ? 'Uint8Array.from([4, ...message])' : 'message'};`,
    `const engine = new SM2Engine(SM2Engine.Mode.${format === 'c1c2c3' ? 'C1C2C3' : 'C1C3C2'});`,
    'engine.init(false, key);',
    'process.stdout.write(engine.processBlock(sealed, 0, sealed.length));',
  ];
}

function importsOf(code: string): string[] {
  const names = new Set(code.replace(/'(\\.|[^'])*'/g, '').match(/\w+/g));
  return Object.entries(EXPORTS).flatMap(([module, all]) => {
    const used = all.split(' ').filter((name) => names.has(name));
    return used.length > 0 ? `import { ${used.join(', ')} } from '${module}';` : [];
  });
}

/** A program for Node that writes the plaintext to standard output. */
export function programOf(match: Match, sample: Sample): string {
  const { recipe, sm2Form } = match;
  const isBare = sm2Form !== undefined && !attempt(() => readPrivateKey(sample.secret));
  const isPair = recipe.meaning.keyKind === 'RSA' || recipe.meaning.keyKind === 'EC';
  const isBytes = recipe.options['key-format'] === 'raw' || (isPair && !isBare && sample.secretFrom === 'file');
  const code = [
    ...(sample.java ? [`Security.setProperty('jca.javaVersion', '${sample.java}');`] : []),
    secretCode(sample, isBytes),
    messageCode(sample),
    '',
    ...(sm2Form ? sm2Code(sm2Form, sample.secret, isBare) : cipherCode(match, sample)),
  ].join('\n');
  return [...importsOf(code), '', code].join('\n');
}
