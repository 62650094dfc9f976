// The members that the compiler adds: default constructors, and those of enums and records (JLS 8.8.9, 8.9.3, 8.10.3).
import type * as Syntax from '../parse/tree.js';
import { withLombok } from './lombok.js';
import { Synthetic, named, primitive } from './synthetic.js';

/** A class with all the members that it has when it runs. */
export function withImplicitMembers(written: Syntax.ClassDeclaration, unit: Syntax.Unit): Syntax.ClassDeclaration {
  const declaration = withLombok(written, unit);
  const make = new Synthetic(declaration);
  let members = [...declaration.members];
  if (declaration.form === 'record') members = recordMembers(declaration, make);
  if (declaration.form === 'enum') members.push(...enumMethods(declaration, make));
  const needsConstructor = declaration.name !== '' && (declaration.form === 'class' || declaration.form === 'enum');
  if (needsConstructor && !members.some(isConstructor)) {
    const firstMethod = members.findIndex((member) => member.kind === 'method');
    members.splice(firstMethod < 0 ? members.length : firstMethod, 0, make.storingConstructor('public', []));
  }
  return { ...declaration, members };
}

const isConstructor = (member: Syntax.Member): member is Syntax.Method =>
  member.kind === 'method' && member.name === 'new';

function enumMethods({ name, members }: Syntax.ClassDeclaration, make: Synthetic): Syntax.Method[] {
  const type = named(name);
  const elements = members.filter((member) => member.kind === 'constant').map((constant) => make.name(constant.name));
  const array: Syntax.TypeSyntax = { kind: 'array', element: type };
  const values = make.return({ ...make.at, kind: 'array', type: array, elements });
  const found = make.call('java.lang.Enum', 'valueOf', { ...make.at, kind: 'classLiteral', type }, make.name('name'));
  const parameter = make.variable('name', named('java.lang.String'));
  return [
    make.method('public static', array, 'values', [], [values]),
    make.method('public static', type, 'valueOf', [parameter], [make.return(found)]),
  ];
}

function recordMembers(
  { name, components, members, isVarargs = false }: Syntax.ClassDeclaration,
  make: Synthetic,
): Syntax.Member[] {
  const fields = components.map((each): Syntax.Field => ({
    ...make.variable(each.name, each.type, 'private final'),
    kind: 'field',
  }));
  const canonical = { ...make.storingConstructor('public', components), isVarargs };
  const written = members.map((member) => {
    if (!isConstructor(member) || !member.isCompact) return member;
    const statements = [...member.body!.statements, ...canonical.body!.statements];
    return { ...member, isVarargs, parameters: canonical.parameters, body: { ...member.body!, statements } };
  });
  const hashes = components.map((each) => make.call('java.util.Objects', 'hashCode', make.name(`this.${each.name}`)));
  const combine = (sum: Syntax.Expression, next: Syntax.Expression): Syntax.Expression =>
    make.chain('+', make.chain('*', sum, make.literal(31)), next);
  const hash = hashes.length > 0 ? hashes.reduce(combine) : make.literal(0);
  const implied = [
    ...components.map((each) => make.method('public', each.type, each.name, [], [make.return(make.name(each.name))])),
    make.comparingEquals(name, components),
    make.method('public', primitive('int'), 'hashCode', [], [make.return(hash)]),
    make.listingToString(`${name}[`, components, ']'),
  ];
  const signatures = new Set(written.filter((member) => member.kind === 'method').map(signatureOf));
  const unwritten = (methods: Syntax.Method[]): Syntax.Method[] =>
    methods.filter((method) => !signatures.has(signatureOf(method)));
  return [...fields, ...unwritten([canonical]), ...written, ...unwritten(implied)];
}

function signatureOf({ name, parameters }: Syntax.Method): string {
  const spell = (type: Syntax.TypeSyntax): string =>
    type.kind === 'array' ? `${spell(type.element)}[]` : 'name' in type ? type.name.replace(/.*\./, '') : '';
  return `${name}(${parameters.map(({ type }) => spell(type))})`;
}
