// Writes the rows of the package's own API. Each public member of a Java class that we export is tried on TypeScript's
// compiler, with arguments of the types that translated code has. What the hand-written tables cover is left to them.
// `--check` only compares, and `--absent` lists the members that found no match.
import { exportedClasses, tryAll } from './compiler.mjs';
import { HOMES, RENAMED } from './homes.mjs';
import { erased, keyOf, keysOf } from './keys.mjs';
import { askJava, deliver, importLibrary } from './tools.mjs';

const OUTPUT = 'src/translate/library/tables/package/generated.ts';
const withoutOutput = {
  name: 'without-output',
  setup: (build) =>
    build.onLoad({ filter: /package.generated\.ts$/ }, () => ({ contents: 'export const MATCHED = {};' })),
};
const modules = ['rows', 'table', 'tables/package', 'signatures', 'signatures/hand-written', 'signatures/notation'];
const { ENTRY_POINTS, HAND_WRITTEN, PACKAGE_TABLES, libraryClass, readClass, rowOf } = await importLibrary(modules, [
  withoutOutput,
]);

const PRIMITIVES = { boolean: 'boolean', char: 'string', long: 'bigint', void: 'unknown' };
const ARRAYS = { byte: 'Uint8Array', short: 'Int16Array', int: 'Int32Array', long: 'BigInt64Array' };
const BASICS = {
  'java.lang.Object': 'unknown',
  'java.lang.String': 'string',
  'java.lang.Throwable': 'js.Error',
  'java.math.BigInteger': 'bigint',
  'java.nio.charset.Charset': 'string',
};
/** The other form that a result may have here, given that of its elements, and the template that makes it Java's. */
const RESULTS = {
  long: { form: () => 'number', convert: (call) => `js.BigInt(${call})` },
  'char[]': {
    form: () => 'string',
    convert: (call) => `${call}.split('')`,
    orNull: (call) => `${call}?.split('') ?? null`,
  },
  'int[]': { form: () => 'number[]', convert: (call) => `js.Int32Array.from(${call})` },
  'java.util.Collection': { form: (element) => `${element}[]`, convert: (call) => `new ArrayList(${call})` },
  'java.util.List': { form: (element) => `${element}[]`, convert: (call) => `new ArrayList(${call})` },
  'java.util.Set': { form: (element) => `js.Set<${element}>`, convert: (call) => `new LinkedHashSet(${call})` },
};
/** The methods whose `int` is the length of some bytes. */
const LENGTHS =
  /^(get\w*Size|get(Mac|Digest|Byte)Length|doFinal|update|process\w+|size|remaining|position|limit|capacity)$/;
/** What is tried, beside bytes, for a parameter of type `Object` that is narrower here. */
const PASSED_AS_OBJECT = `java.lang.String java.nio.ByteBuffer java.security.Key java.security.KeyPair
  java.security.cert.Certificate org.bouncycastle.asn1.ASN1Encodable org.bouncycastle.asn1.ASN1Object
  org.bouncycastle.asn1.pkcs.PrivateKeyInfo org.bouncycastle.asn1.x509.SubjectPublicKeyInfo
  org.bouncycastle.cert.X509CertificateHolder org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo
  org.bouncycastle.util.io.pem.PemObject`.split(/\s+/);
const ABSENT = 'absent';

// Which Java class is which export.

const exported = exportedClasses(ENTRY_POINTS);
const homesOf = (name) => HOMES[name.split('.')[0]]?.map((home) => name.replace(/^\w+/, home)) ?? [];
const texts = askJava([...[...exported.keys()].flatMap(homesOf), ...Object.keys({ ...RENAMED, ...BASICS })]);
const java = new Map([...texts, ...Object.entries(HAND_WRITTEN)].map(([name, text]) => [name, readClass(name, text)]));

const ours = new Map(Object.entries(RENAMED).filter(([className]) => java.has(className)));
for (const name of exported.keys()) {
  const className = homesOf(name).find((each) => java.has(each));
  const isFree = className && !ours.has(className) && (rowOf(className)?.as ?? name) === name;
  if (isFree && java.get(className).typeParameters.length === 0) ours.set(className, name);
}

// Java's side.

function supertypes(className) {
  const { superclass, interfaces = [] } = java.get(className) ?? {};
  const parents = [superclass ?? [], interfaces].flat().map(({ name }) => name);
  return [...new Set([...parents, ...parents.flatMap(supertypes)])];
}

const isThrowable = (className) => supertypes(className).includes('java.lang.Throwable');
const isStatic = (member) => member.modifiers.has('static');

/** Whether `className` may need a row for a member that `owner` declares. Of an exception only the constructors are ours. */
function isRelevant(className, owner, member) {
  if (!member.modifiers.has('public') || owner === 'java.lang.Object') return false;
  if (member.name !== 'new')
    return (
      !isThrowable(className) &&
      (owner === className ||
        !isStatic(member) ||
        !(ours.has(owner) || (member.kind === 'method' && java.get(owner).form === 'interface')))
    );
  const takesIndex = isThrowable(className) && member.parameters.some(({ type }) => type.kind === 'primitive');
  return owner === className && !java.get(owner).modifiers.has('abstract') && !takesIndex;
}

/** The members of a class, each as its lowest class declares it. */
function membersOf(className) {
  const members = new Map();
  for (const owner of [className, ...supertypes(className)]) {
    for (const member of java.get(owner).members.filter((each) => isRelevant(className, owner, each))) {
      const signature = `${member.name}(${member.parameters?.map(({ type }) => erased(type))})`;
      if (!members.has(signature)) members.set(signature, { ...member, key: keyOf(member, java.get(owner)) });
    }
  }
  return [...members.values()];
}

// TypeScript's side.

/** The type that translated code gives to a value of a Java type, if it has one. */
function formOf(type) {
  if (type.kind === 'primitive') return PRIMITIVES[type.name] ?? 'number';
  if (type.kind === 'array') return ARRAYS[type.element.name] ?? (formOf(type.element) && `${formOf(type.element)}[]`);
  if (type.kind === 'wildcard') return type.upper ? formOf(type.upper) : 'unknown';
  const own = exported.get(ours.get(type.name))?.isType ? ours.get(type.name) : undefined;
  const name = own ?? rowOf(type.name)?.as?.replace(/^(?=[A-Z]\w*$)/, 'util.') ?? BASICS[type.name];
  const forms = rowOf(type.name)?.is?.includes('plain') ? [] : elementFormsOf(type);
  if (forms.length === 0) return name;
  return name && forms.every(Boolean) ? `${name}<${forms}>` : undefined;
}

function elementFormsOf(type) {
  return type.arguments?.map(formOf) ?? libraryClass(type.name)?.typeParameters.map(() => 'unknown') ?? [];
}

/** The Java types that an argument may have, if the parameter's own type does not fit. */
function narrower({ name }) {
  const below = (className) => supertypes(className).includes(name);
  const names = name === 'java.lang.Object' ? PASSED_AS_OBJECT : [...ours.keys(), 'java.lang.String'].filter(below);
  const types = names.map((each) => ({ kind: 'named', name: each }));
  return name === 'java.lang.Object'
    ? [{ kind: 'array', element: { kind: 'primitive', name: 'byte' } }, ...types]
    : types;
}

/** The trial of a member with arguments of these types, and the template that it stands for. */
function trialOf(className, member, types = member.parameters?.map(({ type }) => type)) {
  const as = ours.get(className);
  const result = member.name === 'new' ? { kind: 'named', name: className } : (member.result ?? member.type);
  const forms = types?.map(formOf) ?? [];
  if (!formOf(result) || !forms.every(Boolean)) return undefined;
  const values = types?.map((type, index) => (erased(type) === 'char[]' ? `$${index}.join('')` : `$${index}`));
  const conversion = RESULTS[erased(result)];
  const isInstance = member.name !== 'new' && !isStatic(member);
  const target = member.name === 'new' ? `new ${as}` : `${isInstance ? '$this' : as}.${member.name}`;
  return {
    variables: {
      ...(isInstance && { $this: as }),
      ...Object.fromEntries(forms.map((form, index) => [`$${index}`, form])),
    },
    expression: values ? `${target}(${values.join(', ')})` : target,
    results: [formOf(result), ...(conversion ? [conversion.form(elementFormsOf(result)[0])] : [])],
    conversion,
  };
}

const fits = ({ conversion }, answer) =>
  answer?.result === 0 || (answer?.result === 1 && (!answer.nullable || conversion.orNull));

/** Tries each entry's `trial`, and gives those that compile, each with its `rule`. */
function passing(entries) {
  const tried = entries.filter(({ trial }) => trial);
  const answers = tryAll(
    ENTRY_POINTS,
    tried.map(({ trial }) => trial),
  );
  return tried.flatMap((entry, index) =>
    fits(entry.trial, answers[index]) ? [{ ...entry, rule: ruleOf(entry, answers[index]) }] : [],
  );
}

function ruleOf({ className, member, trial }, { result, nullable, takesNull }) {
  const convert = result > 0 ? trial.conversion[nullable ? 'orNull' : 'convert'] : undefined;
  const to = convert?.(trial.expression) ?? trial.expression;
  const isDefault = !convert && !to.includes('.join(') && exported.get(ours.get(className)).isType;
  const references = takesNull.filter((index) => member.parameters[index].type.kind !== 'primitive');
  return {
    to: isDefault ? undefined : to,
    nullable: nullable || undefined,
    takesNull: references.length > 0 ? references : undefined,
    range: member.result?.name === 'int' && LENGTHS.test(member.name) ? 'length' : undefined,
    inert:
      (member.kind === 'field'
        ? isStatic(member)
        : member.name === 'new' && (member.key === 'new()' || isThrowable(className))) || undefined,
  };
}

// The matching.

const covers = (row, member) => keysOf(row).includes(member.key) || keysOf(row).includes(member.name);

function isHandWritten(className, member) {
  const above = member.name === 'new' ? [] : supertypes(className);
  return (
    covers(rowOf(className), member) ||
    above.some((name) => PACKAGE_TABLES.some((table) => covers(table[name], member)))
  );
}

function isOffered({ className, member }) {
  const { statics, members } = exported.get(ours.get(className));
  // Our `toString` is not Java's text, unless a hand-written row says so.
  if (member.key === 'toString()') return false;
  return member.name === 'new' || (isStatic(member) ? statics : members).includes(member.name);
}

const wanted = [...ours.keys()].flatMap((className) =>
  membersOf(className).flatMap((member) => (isHandWritten(className, member) ? [] : [{ className, member }])),
);
const offered = wanted.filter(isOffered).map((entry) => ({ ...entry, trial: trialOf(entry.className, entry.member) }));
const rules = new Map(passing(offered).map(({ member, rule }) => [member, { rule }]));

const narrowed = offered.flatMap(({ className, member }) => {
  const types = rules.has(member) ? [] : (member.parameters?.map(({ type }) => type) ?? []);
  return types.flatMap((type, position) =>
    narrower(type).map((each) => ({
      className,
      member,
      position,
      type: erased(each),
      trial: trialOf(className, member, types.with(position, each)),
    })),
  );
});
for (const { member, rule, position, type } of passing(narrowed)) {
  if (!rules.has(member)) rules.set(member, { rule, position, types: [] });
  if (rules.get(member).position === position) rules.get(member).types.push(type);
}

// The text.

const literal = (value) =>
  JSON.stringify(value)
    .replace(/"(\w+)":/g, '$1: ')
    .replace(/"([^"]*)"/g, (all, text) => (text.includes("'") ? all : `'${text}'`));

function textOf(member) {
  if (!rules.has(member)) return ABSENT;
  const { rule, position, types } = rules.get(member);
  const plain = literal(rule.to && literal(rule) === literal({ to: rule.to }) ? rule.to : rule);
  const text = rule.takesNull?.some((index) => rule.to?.includes(`$${index}.join(`))
    ? `orNullPassword(${plain})`
    : plain;
  const widest = types?.filter((type) => !java.has(type) || !supertypes(type).some((parent) => types.includes(parent)));
  return widest ? `only(${position}, ${literal(widest.join(' '))}, ${text})` : text;
}

/** For each class, the text of each key's row. Overloads that share a key must agree. */
const matched = new Map([...ours.keys()].map((className) => [className, new Map()]));
for (const { className, member } of wanted) {
  const texts = matched.get(className);
  texts.set(member.key, (texts.get(member.key) ?? textOf(member)) === textOf(member) ? textOf(member) : ABSENT);
}

/** Whether a class needs a row of its own for a key, because what it would inherit is not right. */
function needsRow(className, key, text) {
  const name = key.replace(/\(.*/, '');
  if (name === 'new') return text !== ABSENT;
  const textIn = (parent) => (covers(rowOf(parent), { key, name }) ? 'hand-written' : matched.get(parent)?.get(key));
  const having = [...new Set([...supertypes(className), 'java.lang.Object'])].filter(textIn);
  const inherited = having.filter((parent) => !having.some((each) => supertypes(each).includes(parent))).map(textIn);
  const isObjects = ['toString()', 'hashCode()', 'equals(Object)'].includes(key);
  return inherited.length === 0 ? text !== ABSENT || isObjects : inherited.some((each) => each !== text);
}

/** Whether `instanceof` gives Java's answer, for each class of ours. */
function isFaithful(className) {
  const { ancestors } = exported.get(ours.get(className));
  const others = [...ours].filter(([other]) => !(other in RENAMED) && java.get(other).form === 'class');
  return (
    !ancestors ||
    others.every(([other, as]) => {
      const isInstance = exported.get(as).ancestors?.includes(ancestors[0]);
      return isInstance === undefined || isInstance === (other === className || supertypes(other).includes(className));
    })
  );
}

function classText(className) {
  const as = ours.get(className);
  const { isType, hasInstances } = exported.get(as);
  const rows = [...matched.get(className)].filter(([key, text]) => needsRow(className, key, text));
  rows.sort(([a], [b]) => (a < b ? -1 : 1));
  const same = rows.filter(([, text]) => text === '{}').map(([key]) => key);
  const members = rows.filter(([, text]) => text !== '{}').map(([key, text]) => `    '${key}': ${text},\n`);
  const parts = [
    isType && !rowOf(className)?.as && `  as: '${as}',\n`,
    isType && !(hasInstances && isFaithful(className)) && `  is: ['type'],\n`,
    isThrowable(className) && `  overrides: {},\n`,
    same.length > 0 && `  same: '${same.join(' ')}',\n`,
    members.length > 0 && `  members: {\n${members.join('')}  },\n`,
  ].filter(Boolean);
  return parts.length > 0 ? `'${className}': {\n${parts.join('')}},\n` : '';
}

if (process.argv.includes('--absent')) {
  for (const [className, texts] of matched) {
    const own = java.get(className).members.map((member) => keyOf(member, java.get(className)));
    const absent = [...texts].filter(([key, text]) => text === ABSENT && own.includes(key)).map(([key]) => key);
    if (absent.length > 0) console.log(`${className}: ${absent.join(' ')}`);
  }
}

deliver(
  OUTPUT,
  `// Written by scripts/signatures/match.mjs, which tries Java's signatures on this package's declarations.
import type { Table } from '../../rows.js';
import { absent, only, orNullPassword } from './choices.js';

/** The members that need no hand-written row. */
export const MATCHED: Table = {
${[...ours.keys()].sort().map(classText).join('')}};
`,
);
