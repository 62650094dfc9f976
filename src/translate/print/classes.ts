import { assignment } from './assignment.js';
import { type Doc, group, hardline, ifBreak, indent, indented, join, line } from './doc.js';
import { angled, annotation, signature } from './functions.js';
import type { Printer } from './place.js';
import { lines } from './text.js';
import type { Class, Declarator, Interface, Member, Modifier } from './tree.js';

const MODIFIER_ORDER: readonly Modifier[] = [
  'declare',
  'private',
  'protected',
  'static',
  'abstract',
  'override',
  'readonly',
  'get',
  'set',
];

const prefix = (modifiers: readonly Modifier[]): string =>
  MODIFIER_ORDER.map((each) => (modifiers.includes(each) ? `${each} ` : '')).join('');

/** A variable or a field, with its type and its value. */
export function withValue(print: Printer, node: Declarator, role: 'variable' | 'field', modifiers = ''): Doc {
  const { name, isDefinite, type, value } = node;
  const left = `${modifiers}${name}${isDefinite ? '!' : ''}${annotation(type)}`;
  return value ? assignment(left, ' =', value, print.expression(value, role)) : left;
}

function member(print: Printer, node: Member): Doc | undefined {
  switch (node.kind) {
    case 'comment':
      return undefined;
    case 'field':
      return [withValue(print, node, 'field', prefix(node.modifiers)), ';'];
    case 'staticBlock':
      return ['static ', print.body(node.body)];
    case 'method':
      return [
        [prefix(node.modifiers), node.name, angled(node.typeParameters), signature(node.parameters, node.result)],
        node.body ? [' ', print.body(node.body)] : ';',
      ];
  }
}

function isApart(previous: Member | undefined, node: Member): boolean {
  if (previous?.kind === 'method' && node.kind === 'method' && !previous.body && previous.name === node.name) {
    if (
      !previous.modifiers.includes('abstract') &&
      previous.modifiers.includes('static') === node.modifiers.includes('static')
    )
      return false;
  }
  const hasBody = (each: Member | undefined): boolean => !!each && 'body' in each && !!each.body;
  return !!node.startsParagraph || hasBody(previous) || hasBody(node);
}

function declaration(print: Printer, node: Class | Interface, keywords: string, heritage: Doc[]): Doc {
  const { members } = node;
  const content = lines(
    members,
    (each) => member(print, each),
    (each, index) => ({ ...each, startsParagraph: isApart(members[index - 1], each) }),
  );
  const name = `${node.isExported ? 'export ' : ''}${keywords}${node.name && ' '}${node.name}${angled(node.typeParameters)}`;
  const body = content.length > 0 ? ['{', indented(content, hardline), '}'] : '{}';
  if (heritage.length + Math.max(0, (node.interfaces?.length ?? 0) - 1) < 2)
    return [join(' ', [name, ...heritage]), ' ', body];
  const id = Symbol();
  const gap = node.kind === 'class' && content.length > 0 ? ifBreak(hardline, ' ', { groupId: id }) : ' ';
  return [group([name, indent(heritage.map((clause) => [line, clause]))], { id }), gap, body];
}

function typeList(keyword: string, types: readonly string[] = []): Doc[] {
  return types.length > 0 ? [[keyword, group(indent([line, join([',', line], [...types])]))]] : [];
}

/** A class, as a statement or an expression. */
export function classDeclaration(print: Printer, node: Class): Doc {
  const { superclass } = node;
  const parent = superclass
    ? [['extends ', print.expression(superclass.value, 'superclass'), angled(superclass.typeArguments)]]
    : [];
  const heritage = [...parent, ...typeList('implements', node.interfaces)];
  return declaration(print, node, node.isAbstract ? 'abstract class' : 'class', heritage);
}

/** An interface. */
export const interfaceDeclaration = (print: Printer, node: Interface): Doc =>
  declaration(print, node, 'interface', typeList('extends', node.interfaces));
