// Writes a Java use of every member that the translator has a row for, translates it, and compiles that with `tsc --strict`.
// It also fails on a key that names no member. It needs no Java.
//   rows.mjs [TEXT] [--refusals] [--keep]   the classes whose name holds TEXT; lists what is refused; keeps dist/rows
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { translate } from 'jca-ts/translate';
import ts from 'typescript';
import { keyOf, keysOf } from '../../scripts/signatures/keys.mjs';
import { importLibrary } from '../../scripts/signatures/tools.mjs';

const { libraryClass, rowClassNames, rowOf } = await importLibrary(['table', 'signatures']);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { refusals: { type: 'boolean' }, keep: { type: 'boolean' } },
});
const classNames = rowClassNames().filter((name) => name.includes(positionals[0] ?? ''));
const faults = [];

const named = (name) => ({ kind: 'named', name });
const STRING = named('java.lang.String');
/** A class for each bound that has none at run time. */
const CONCRETE = new Map([
  ['java.security.KeyStore.Entry', 'java.security.KeyStore.SecretKeyEntry'],
  ['java.security.spec.AlgorithmParameterSpec', 'javax.crypto.spec.IvParameterSpec'],
  ['java.security.spec.KeySpec', 'javax.crypto.spec.PBEKeySpec'],
]);

/** A type as Java's source has it, with a class in place of each variable. */
function textOf(type, variables) {
  if (type.kind === 'array') return `${textOf(type.element, variables)}[]`;
  if (type.kind === 'wildcard') return textOf(type.upper ?? type.lower ?? STRING, variables);
  if (variables.has(type.name)) return variables.get(type.name);
  return type.name + (type.arguments ? `<${type.arguments.map((each) => textOf(each, variables))}>` : '');
}

function withVariables(variables, { typeParameters = [] }) {
  const fitting = ({ bounds }) =>
    bounds.find(({ name }) => !/^java\.lang\.(Object|Comparable|CharSequence)$/.test(name));
  const chosen = new Map([...variables, ...typeParameters.map(({ name }) => [name, STRING.name])]);
  for (const each of typeParameters) {
    const bound = fitting(each) ?? STRING;
    // A bound such as `Enum<E>` names the variable itself.
    chosen.set(each.name, bound.name);
    chosen.set(each.name, textOf(bound, chosen));
  }
  return chosen;
}

/** A class and its supertypes, each with what its variables stand for. */
function lineage(className, variables = withVariables([], libraryClass(className))) {
  const owner = libraryClass(className);
  const parents = [owner.superclass ?? named('java.lang.Object'), ...owner.interfaces].filter(
    ({ name }) => name !== className,
  );
  const above = parents.flatMap(({ name, arguments: given }) => {
    const pairs = libraryClass(name).typeParameters.map((each, i) => [
      each.name,
      textOf(given?.[i] ?? STRING, variables),
    ]);
    return lineage(name, new Map(pairs));
  });
  return [{ className, owner, variables }, ...above];
}

const membersOf = (className) =>
  lineage(className).flatMap(({ owner, variables, className: home }) =>
    owner.members
      .filter(({ name }) => name !== 'new' || home === className)
      .map((member) => ({ member, home, key: keyOf(member, owner), variables: withVariables(variables, member) })),
  );

function checkKeys(className) {
  const { overrides = {}, bridges = [] } = rowOf(className);
  const known = new Set(membersOf(className).flatMap(({ member, key }) => [member.name, key]));
  const keys = [...keysOf(rowOf(className)), ...Object.keys(overrides), ...bridges.flatMap(({ when }) => when)];
  const stale = keys.filter((key) => !known.has(key.replace(/^super\./, '')));
  if (stale.length > 0) faults.push(`${className} has no ${stale.join(', ')}`);
}

/** A member's parameters, without varargs of a class that cannot be named. */
function parametersOf({ parameters = [], isVarargs }) {
  const element = (isVarargs && parameters.at(-1).type.element.name) || '';
  return element.includes('.') && !rowOf(element)?.as ? parameters.slice(0, -1) : parameters;
}

/** The Java of one use. With `mayBeNull`, each argument that can be null may be. */
function useOf(className, { member, variables, mayBeNull }, self, name) {
  const parameters = parametersOf(member).map(({ type }, i) => `${textOf(type, variables)} a${i}`);
  const literal = (name) => `${CONCRETE.get(name) ?? name}.class`;
  function argument({ type }, i) {
    if (type.name === 'java.lang.Class') return literal(textOf(type.arguments?.[0] ?? STRING, variables));
    return mayBeNull && type.kind !== 'primitive' ? `flag ? null : a${i}` : `a${i}`;
  }
  const call = member.kind === 'field' ? '' : `(${parametersOf(member).map(argument)})`;
  const isInstance = member.name !== 'new' && !member.modifiers.has('static');
  const use = member.name === 'new' ? `new ${self}` : `${isInstance ? 'self' : className}.${member.name}`;
  const result = member.name === 'new' ? self : textOf(member.result ?? member.type, variables);
  const all = ['boolean flag', ...(isInstance ? [`${self} self`] : []), ...parameters];
  return `public static ${result} ${name}(${all}) throws Throwable { ${result === 'void' ? '' : 'return '}${use}${call}; }`;
}

/** The uses of a class's own rows, and of those that it inherits. */
function usesOf(className) {
  const [{ owner, variables }, ...above] = lineage(className);
  const keys = new Set([className, ...above.map((each) => each.className)].flatMap((name) => keysOf(rowOf(name))));
  const self = className + (variables.size > 0 ? `<${[...variables.values()]}>` : '');
  const signatures = new Map();
  for (const use of membersOf(className)) {
    const { member, home, key } = use;
    const isUsable =
      member.name === 'new' ? !owner.modifiers.has('abstract') : home === className || !member.modifiers.has('static');
    const signature = `${member.name}(${member.parameters?.map(({ type }) => textOf(type, use.variables).replace(/<.*>/, ''))})`;
    // What every object or exception inherits is tried once.
    const isCommon = home !== className && /^java\.lang\.(Object|Throwable)$/.test(home);
    if (!member.modifiers.has('public') || !isUsable || isCommon || signatures.has(signature)) continue;
    if (keys.has(key) || keys.has(member.name)) signatures.set(signature, use);
  }
  const takesReference = ({ member }) => member.parameters?.some(({ type }) => type.kind !== 'primitive');
  const withNulls = [...signatures.values()].filter(takesReference).map((use) => ({ ...use, mayBeNull: true }));
  return [...signatures.values(), ...withNulls].map((use, i) => ({
    key: use.key,
    java: useOf(className, use, self, `use${i}`),
  }));
}

for (const name of classNames.filter((each) => !libraryClass(each))) faults.push(`${name} has no signatures`);
const classes = classNames
  .filter(libraryClass)
  .map((className, i) => ({ className, name: `Uses${i}`, uses: usesOf(className) }));
classes.forEach(({ className }) => checkKeys(className));

// Inside the project, `jca-ts` is the built package.
fs.mkdirSync('dist/rows', { recursive: true });
process.on('exit', () => values.keep || fs.rmSync('dist/rows', { recursive: true }));
const modules = new Map();
let [translated, refused] = [0, 0];
for (const { className, name, uses } of classes) {
  const text = `public class ${name} {\n${uses.map(({ java }) => java).join('\n')}\n}`;
  const { files, members } = await translate([{ path: `${name}.java`, text }]);
  for (const { line, reason } of members.filter((member) => member.name.startsWith('use'))) {
    if (reason === null) translated++;
    else refused++;
    if (reason !== null && values.refusals) console.log(`${className}.${uses[line - 2].key}: ${reason}`);
  }
  const file = path.resolve(`dist/rows/${name}.ts`);
  fs.writeFileSync(file, files[0].code);
  modules.set(file, { className, uses });
}

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: ['node'],
  target: 'esnext',
  module: 'nodenext',
};
const program = ts.createProgram([...modules.keys()], ts.convertCompilerOptionsFromJson(options, '.').options);
for (const { file, start, messageText } of [...modules.keys()].flatMap((each) =>
  ts.getPreEmitDiagnostics(program, program.getSourceFile(each)),
)) {
  const { className, uses } = modules.get(file.fileName);
  const index = [...file.text.slice(0, start).matchAll(/static use(\d+)/g)].pop()?.[1];
  faults.push(`${className}.${uses[index]?.key}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200)}`);
}

faults.forEach((fault) => console.log(fault));
console.log(`rows: ${translated} uses translated, ${refused} refused, ${faults.length} faults`);
process.exitCode = faults.length > 0 || translated === 0 ? 1 : 0;
