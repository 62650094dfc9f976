// Writes out as Java what Lombok would add, so that javac can do without it.
import type * as Syntax from '../parse/tree.js';

/** A type as the source has it. */
export function typeText(type: Syntax.TypeSyntax): string {
  if (type.kind === 'array') return `${typeText(type.element)}[]`;
  if (type.kind === 'wildcard') {
    return type.upper ? `? extends ${typeText(type.upper)}` : type.lower ? `? super ${typeText(type.lower)}` : '?';
  }
  return type.kind === 'named' && type.arguments ? `${type.name}<${type.arguments.map(typeText)}>` : type.name;
}

/** It knows the forms that `resolve/synthetic.ts` builds for Lombok. */
function expressionText(node: Syntax.Expression): string {
  switch (node.kind) {
    case 'this':
      return 'this';
    case 'name':
      return node.name;
    case 'literal':
      return JSON.stringify(node.value);
    case 'type':
      return typeText(node.type);
    case 'classLiteral':
      return `${typeText(node.type)}.class`;
    case 'select':
      return `${expressionText(node.target)}.${node.name}`;
    case 'call':
      return `${expressionText(node.target!)}.${node.name}(${node.arguments.map(expressionText)})`;
    case 'new':
      return `new ${typeText(node.type)}(${node.arguments.map(expressionText)})`;
    case 'binary':
      return `${expressionText(node.left)} ${node.operator} ${expressionText(node.right)}`;
    case 'assign':
      return `${expressionText(node.target)} = ${expressionText(node.value)}`;
    default:
      throw new Error(`Lombok's members hold no ${node.kind}`);
  }
}

/** A statement that Lombok adds. */
export function statementText(node: Syntax.Statement): string {
  if (node.kind === 'return') return `return ${expressionText(node.value!)};`;
  if (node.kind === 'expression') return `${expressionText(node.expression)};`;
  throw new Error(`Lombok's members hold no ${node.kind}`);
}

/** A member that Lombok adds, on one line. */
export function memberText(member: Syntax.Member, owner: Syntax.ClassDeclaration): string {
  if (member.kind !== 'field' && member.kind !== 'method') throw new Error(`Lombok adds no ${member.kind}`);
  const modifiers = [...member.modifiers].join(' ');
  if (member.kind === 'field') {
    const start = member.initializer ? ` = ${expressionText(member.initializer)}` : '';
    return `${modifiers} ${typeText(member.type)} ${member.name}${start};`;
  }
  const head = member.name === 'new' ? owner.name : `${modifiers} ${typeText(member.result)} ${member.name}`;
  const access = member.name === 'new' && owner.form !== 'enum' ? 'public ' : '';
  const parameters = member.parameters.map(({ type, name }) => `${typeText(type)} ${name}`);
  return `${access}${head}(${parameters}) { ${member.body!.statements.map(statementText).join(' ')} }`;
}
