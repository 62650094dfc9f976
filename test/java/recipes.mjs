// Reads the examples out of the documentation, so that what is tested is what is printed.
import { createPrivateKey, createPublicKey } from 'node:crypto';
import fs from 'node:fs';
import { KeyFactory, PKCS8EncodedKeySpec, SecretKeySpec, X509EncodedKeySpec } from 'jca-ts';
import ts from 'typescript';

/** What Java's side of each recipe wrote, as `porting.mjs --record` saved it. */
export const RECORDED = 'test/fixtures/porting/java-wrote.json';

const PACKAGES = `java.io java.math java.nio java.security java.security.interfaces java.security.spec java.util
  javax.crypto javax.crypto.spec org.jasypt.encryption org.jasypt.encryption.pbe
  org.jasypt.iv org.jasypt.properties org.jasypt.salt org.bouncycastle.asn1.gm org.bouncycastle.crypto.engines
  org.bouncycastle.crypto.params org.bouncycastle.crypto.signers`.split(/\s+/);

/** The imports that the recipes' Java leaves out. */
export const IMPORTS = PACKAGES.map((name) => `import ${name}.*;`).join('\n');

const AsyncFunction = (async () => {}).constructor;

/** The code blocks of one language in a piece of Markdown. */
export function blocksOf(markdown, language) {
  return [...markdown.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, source]) => source);
}

/** Runs a TypeScript block as a module, and gives its exports. */
export async function run(source, require, console = globalThis.console) {
  const exports = {};
  const code = ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  await new AsyncFunction('require', 'exports', 'console', code)(require, exports, console);
  return exports;
}

/** The halves of the pair in a fixture. */
function keysIn(file, algorithm) {
  const [pair, factory] = [createPrivateKey(fs.readFileSync(file)), KeyFactory.getInstance(algorithm)];
  return [
    factory.generatePrivate(new PKCS8EncodedKeySpec(pair.export({ type: 'pkcs8', format: 'der' }))),
    factory.generatePublic(new X509EncodedKeySpec(createPublicKey(pair).export({ type: 'spki', format: 'der' }))),
  ];
}

const RSA_FILE = 'test/fixtures/certificates/rsa.key';
const [privateKey, publicKey] = keysIn(RSA_FILE, 'RSA');
const [ecPrivateKey, ecPublicKey] = keysIn('test/fixtures/certificates/ec.key', 'EC');
const text = 'Grüße, 世界 🔑';

/** The arguments for the recipes' functions, by the name of the parameter. */
export const INPUTS = {
  text,
  data: new Uint8Array(Buffer.from(text.repeat(15))),
  secret: Uint8Array.from({ length: 32 }, (_, i) => 8 * i),
  salt: Uint8Array.from({ length: 16 }, (_, i) => 255 - i),
  key: new SecretKeySpec(Buffer.alloc(32, 'key'), 'AES'),
  keyText: '0123456789abcdef',
  pem: createPrivateKey(fs.readFileSync(RSA_FILE)).export({ type: 'pkcs8', format: 'pem' }),
  privateKey,
  publicKey,
  ecPrivateKey,
  ecPublicKey,
  // The scalar has its top bit set, and x starts with a zero.
  privateHex: 'c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c4f1',
  publicHex:
    '0400704122dee538737e84a56ce7d66bf25ef700ab00b86913b3b0b71611954f07eb1872d755e40e2e347ac7ec2273e070b5a81cfc0bcd0984a84b3307f7970bcd',
  path: 'test/fixtures/stores/keytool.p12',
  password: 'changeit',
  alias: 'main',
};

/** A value as text: Base64 for bytes and keys. */
export function show(value) {
  return typeof value === 'object' ? Buffer.from(value.getEncoded?.() ?? value).toString('base64') : String(value);
}

/** The blocks of one language in a recipe, and then the files in that language that it links to. */
function codeOf(section, language) {
  const links = [...section.matchAll(new RegExp(`\\(\\.\\./(examples/recipes/[\\w-]+\\.${language})\\)`, 'g'))];
  return [...blocksOf(section, language), ...links.map(([, file]) => fs.readFileSync(file, 'utf8'))];
}

/** The members of a Java file's class, as a block in the manual shows them. */
const membersOf = (java) => /^class \w+ \{\n(.*)^\}/ms.exec(java)?.[1].replace(/^ {2}/gm, '') ?? java;

/**
 * The recipes of the manual. Each has Java, and TypeScript modules that export functions of the same names, ours first.
 * One function derives a value. Of two, the first writes and the second reads, through the parameter that is no input:
 * it must give `expected`.
 */
export function recipes() {
  const [, ...sections] = fs.readFileSync('docs/recipes.md', 'utf8').split(/^### /m);
  return sections.map((section) => {
    const [java] = codeOf(section, 'java').map(membersOf);
    const sources = codeOf(section, 'ts');
    const [write, read] = [...java.matchAll(/^(\S+) (\w+)\((.*)\)/gm)]
      .map(([, type, name, list]) => ({ type, name, parameters: list.split(', ').map((each) => each.split(' ')[1]) }))
      .filter(({ name }) => sources[0].includes(`export function ${name}(`));
    const expected = read && show(read.type === 'boolean' || INPUTS[write.parameters.at(-1)]);
    return { title: section.split('\n')[0], java, sources, write, read, expected };
  });
}

/** Loads the TypeScript side of a recipe. Its two functions take and give values as `show` has them. */
export async function load({ write, read }, source, require) {
  const exports = await run(source, require);
  const call = async ({ name, parameters }, written) =>
    show(await exports[name](...parameters.map((parameter) => INPUTS[parameter] ?? written)));
  return {
    write: () => call(write),
    read: (shown) => call(read, write.type === 'String' ? shown : new Uint8Array(Buffer.from(shown, 'base64'))),
  };
}
