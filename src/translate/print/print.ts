import { classDeclaration } from './classes.js';
import { commaList, type Doc, group, hardline, indented, join, line, render } from './doc.js';
import { withoutTypes } from './erase.js';
import { expression } from './expressions.js';
import type { Printer } from './place.js';
import { block, statements } from './statements.js';
import { quoted } from './text.js';
import type { Import, Module, Statement } from './tree.js';

const printer: Printer = {
  expression: (node, role, parent) => expression(printer, { node, role, parent }),
  body: (node) => block(printer, node),
  class: (node) => classDeclaration(printer, node),
};

/** Writes a module as Prettier would, at a width of 120 and with single quotes. */
export function print(module: Module, language: 'ts' | 'js'): string {
  const { comments, imports, statements: body } = language === 'js' ? withoutTypes(module) : module;
  const sections = [
    statements(printer, [{ kind: 'comment', comments }]),
    join(hardline, imports.filter(({ names }) => names.length > 0).map(importLine)),
    statements(
      printer,
      body.map((node, index) =>
        isDeclaration(node) || isDeclaration(body[index - 1]) ? { ...node, startsParagraph: true } : node,
      ),
    ),
  ].filter((section) => section.length > 0);
  return sections.length > 0 ? render([join([hardline, hardline], sections), hardline]) : '';
}

const isDeclaration = (node: Statement | undefined): boolean => node?.kind === 'class' || node?.kind === 'interface';

function importLine({ from, isReexport, names }: Import): Doc {
  const isAllTypes = names.every(({ isType }) => isType);
  const items = names.map(
    ({ name, alias, isType }) =>
      `${isType && !isAllTypes ? 'type ' : ''}${name}${alias && alias !== name ? ` as ${alias}` : ''}`,
  );
  const list = items.length === 1 ? `{ ${items[0]} }` : group(['{', indented(commaList(items), line), '}']);
  return [isReexport ? 'export ' : 'import ', isAllTypes ? 'type ' : '', list, ` from ${quoted(from)};`];
}
