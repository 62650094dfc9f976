import { type Doc, group, hardline, ifBreak, indent, indented, line } from './doc.js';
import { isOperation } from './operators.js';
import type { Printer } from './place.js';
import { lines, trailing } from './text.js';
import type { Block, Case, Expression, Statement, Variables } from './tree.js';
import { interfaceDeclaration, withValue } from './classes.js';

/** Statements, each on its own lines. */
export const statements = (print: Printer, nodes: readonly Statement[]): Doc[] =>
  lines(nodes, (node) => statement(print, node));

/** A block. An empty one is `{}` only where nothing follows it, as `else` may. */
export function block(print: Printer, node: Block, mayClose = true): Doc {
  const { comments = [], closingComments = [], trailingComment } = node;
  const content = statements(print, [
    { kind: 'comment', comments },
    ...node.statements,
    { kind: 'comment', comments: closingComments, trailingComment },
  ]);
  if (content.length === 0) return mayClose ? '{}' : ['{', hardline, '}'];
  return ['{', indented(content, hardline), '}'];
}

/** Whether a statement may be the body of an `if` or a loop without braces. */
function standsAlone(node: Statement): boolean {
  const isDeclaration = ['let', 'const', 'class', 'interface', 'comment'].includes(node.kind);
  return !isDeclaration && !node.comments?.length && node.trailingComment === undefined;
}

const braced = (node: Statement): Block => (node.kind === 'block' ? node : { kind: 'block', statements: [node] });

function clause(print: Printer, node: Statement, mayClose = true): Doc {
  if (node.kind === 'block' || !standsAlone(node)) return [' ', block(print, braced(node), mayClose)];
  return indent([line, statement(print, node)!]);
}

function head(print: Printer, keyword: string, test: Expression): Doc {
  const code = print.expression(test, 'head');
  const isNegatedGroup =
    test.kind === 'prefix' &&
    test.operator === '!' &&
    test.operand.kind === 'binary' &&
    /^(&&|\|\||\?\?)$/.test(test.operand.operator);
  return [keyword, ' (', isNegatedGroup && keyword !== 'switch' ? code : group(indented(code)), ')'];
}

function statement(print: Printer, node: Statement): Doc | undefined {
  switch (node.kind) {
    case 'comment':
      return undefined;
    case 'block':
      return block(print, { kind: 'block', statements: node.statements, closingComments: node.closingComments }, false);
    case 'let':
    case 'const':
      return [variables(print, node, true), ';'];
    case 'class':
      return print.class(node);
    case 'interface':
      return interfaceDeclaration(print, node);
    case 'expression':
      return [print.expression(node.expression, 'statement'), ';'];
    case 'if':
      return ifStatement(print, node);
    case 'while':
      return group([head(print, 'while', node.test), clause(print, node.body)]);
    case 'do': {
      const body = node.body.kind === 'block' || !standsAlone(node.body) ? ' ' : hardline;
      return [group(['do', clause(print, node.body)]), body, head(print, 'while', node.test), ';'];
    }
    case 'for': {
      const [init, test, update] = [node.init, node.test, node.update].map((part) => {
        if (!part) return '';
        return 'declarators' in part ? variables(print, part, false) : print.expression(part, 'for');
      });
      const header =
        init || test || update ? group(indented([init, ';', line, test, ';', update && [line, update]])) : ';;';
      return group(['for (', header, ')', clause(print, node.body)]);
    }
    case 'forOf': {
      const iterable = print.expression(node.iterable, 'iterable');
      return group([`for (${node.keyword} ${node.name} of `, iterable, ')', clause(print, node.body, false)]);
    }
    case 'switch': {
      const cases = lines(
        node.cases,
        (each) => switchCase(print, each),
        (each) => ({ ...each, trailingComment: undefined }),
      );
      return [
        head(print, 'switch', node.subject),
        ' {',
        cases.length > 0 ? indent([hardline, cases]) : '',
        hardline,
        '}',
      ];
    }
    case 'labeled':
      return [
        node.label,
        ': ',
        standsAlone(node.body) ? statement(print, node.body)! : block(print, braced(node.body)),
      ];
    case 'break':
    case 'continue':
      return node.label ? `${node.kind} ${node.label};` : `${node.kind};`;
    case 'return':
    case 'throw': {
      if (!node.value) return 'return;';
      const value = print.expression(node.value, 'return');
      return [
        node.kind,
        ' ',
        isOperation(node.value) ? group([ifBreak('('), indented(value), ifBreak(')')]) : value,
        ';',
      ];
    }
    case 'try': {
      const { body, handler, finalizer } = node;
      return [
        ['try ', block(print, body, false)],
        handler ? [' catch ', handler.name ? `(${handler.name}) ` : '', block(print, handler.body, !finalizer)] : '',
        finalizer ? [' finally ', block(print, finalizer, false)] : '',
      ];
    }
  }
}

function variables(print: Printer, { kind, declarators }: Variables, isStatement: boolean): Doc {
  const [first, ...rest] = declarators.map((each) => withValue(print, each, 'variable'));
  const separator = isStatement && declarators.some(({ value }) => value) ? hardline : line;
  return group([
    kind,
    ' ',
    rest.length > 0 ? indent(first) : first,
    indent(rest.map((each) => [',', separator, each])),
  ]);
}

/** Whether an `else` after this statement would be taken for a part of it. */
function endsInOpenIf(node: Statement): boolean {
  if (node.kind === 'if') return !node.otherwise || endsInOpenIf(node.otherwise);
  return node.kind !== 'do' && 'body' in node && endsInOpenIf(node.body);
}

function ifStatement(print: Printer, node: Statement & { kind: 'if' }): Doc {
  const { test, otherwise } = node;
  const then = !standsAlone(node.then) || (otherwise && endsInOpenIf(node.then)) ? braced(node.then) : node.then;
  const opening = group([head(print, 'if', test), clause(print, then, false)]);
  if (!otherwise) return opening;
  const isChain = otherwise.kind === 'if' && standsAlone(otherwise);
  const rest = isChain ? [' ', ifStatement(print, otherwise)] : clause(print, otherwise, false);
  return [opening, then.kind === 'block' ? ' ' : hardline, 'else', group(rest)];
}

function switchCase(print: Printer, { test, statements: body, trailingComment }: Case): Doc {
  const label = test ? ['case ', print.expression(test, 'iterable'), ':'] : 'default:';
  const [first] = body;
  if (body.length === 1 && first.kind === 'block')
    return [label, ' ', block(print, first, false), trailing(trailingComment)];
  const content = statements(print, body);
  return [label, trailing(trailingComment), content.length > 0 ? indent([hardline, content]) : ''];
}
