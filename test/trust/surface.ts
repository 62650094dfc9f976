// Finds what a user can call, by walking from the entry points' exports and from the objects that they give.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SOURCE = path.join(__dirname, '../../src');

function classesIn(node: ts.Node, found: ts.ClassDeclaration[] = []) {
  if (ts.isClassDeclaration(node)) found.push(node);
  else node.forEachChild((child) => void classesIn(child, found));
  return found;
}

/** The names of our classes, and `Class.member` for what is private, protected or tagged as internal. */
function readSource() {
  const isHidden = (member: ts.ClassElement) =>
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    member.getFullText().slice(0, member.getLeadingTriviaWidth()).includes('@internal');
  const [classes, hidden] = [new Set<string>(), new Set<string>()];
  for (const name of fs.readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })) {
    const text = name.endsWith('.ts') ? fs.readFileSync(path.join(SOURCE, name), 'utf8') : '';
    if (!/\bclass /.test(text)) continue;
    for (const { name: id, members } of classesIn(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true))) {
      classes.add(id!.text);
      const titleOf = (member: ts.ClassElement) => `${id!.text}.${member.name?.getText() ?? 'constructor'}`;
      // Of several overloads, the first decides.
      const firsts = members.filter((member, i) => i === 0 || titleOf(member) !== titleOf(members[i - 1]));
      for (const member of firsts.filter(isHidden)) hidden.add(titleOf(member));
    }
  }
  return [classes, hidden];
}

const [CLASSES, HIDDEN] = readSource();
const isClass = (value) => typeof value === 'function' && CLASSES.has(value.name);
const takesArguments = (code) =>
  (isClass(code) ? /\bconstructor\((?!\))/ : /^[^(]*\((?!\))/).test(Function.prototype.toString.call(code));
const valuesOf = (holder) =>
  Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([name, { value }]) => [name, value] as const);

/** A class and the classes that it extends, down to the platform's. */
export function lineage(type) {
  return isClass(type) ? [type, ...lineage(Object.getPrototypeOf(type))] : [];
}

/** The names of an object's public methods that take no arguments. */
export function plainMethodsOf(object): string[] {
  const names: string[] = lineage(object.constructor).flatMap((type) =>
    valuesOf(type.prototype)
      .filter(([name, value]) => name !== 'constructor' && value && !HIDDEN.has(`${type.name}.${name}`))
      .map(([name]) => name),
  );
  return [...new Set(names)].filter((name) => !takesArguments(object[name]));
}

/** Each public function, constructor and method that takes arguments, with its title. */
export function entriesFrom(roots: [title: string, value: unknown][]) {
  const entries = new Map<unknown, string>();
  const seen = new Set();
  function visitMembers(type) {
    const members = [...valuesOf(type), ...valuesOf(type.prototype)];
    for (const [name, member] of members) if (member !== type) visit(`${type.name}.${name}`, member);
  }
  function visit(title: string, value) {
    if (Object(value) !== value || seen.has(value) || HIDDEN.has(title)) return;
    seen.add(value);
    if (isClass(value)) {
      const constructor = `${value.name}.constructor`;
      if (takesArguments(value) && !HIDDEN.has(constructor)) entries.set(value, constructor);
      lineage(value).forEach(visitMembers);
    } else if (typeof value === 'function') {
      if (takesArguments(value)) entries.set(value, title);
    } else if (isClass(value.constructor)) {
      lineage(value.constructor).forEach(visitMembers);
    } else if (Array.isArray(value) || value instanceof Set) {
      value.forEach((element) => visit(title, element));
    } else if (value.constructor === Object) {
      for (const [name, member] of valuesOf(value)) visit(`${title}.${name}`, member);
    }
  }
  for (const [title, value] of roots) visit(title, value);
  return entries;
}
