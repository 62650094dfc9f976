import { all, type Concrete, find, get, last } from './concrete.js';
import type { Reader } from './reader.js';
import type { Span } from './text.js';
import type { Block, Case, Catch, Expression, Node, Statement, Try } from './tree.js';
import { identifier, namedType } from './types.js';
import { pattern, variable, variables } from './variables.js';

/** The expressions that may stand as statements (JLS 14.8). The grammar allows any. */
const EFFECTS = new Set<Expression['kind']>(['assign', 'step', 'call', 'new', 'unsupported']);

/** Whether a node declares a class of any kind. */
export const isClass = ({ type }: Concrete): boolean =>
  /^(class|interface|enum|record|annotation_type)_declaration$/.test(type);

/** The arguments of a call, of `new`, or of an enum's constant. */
export const argumentsOf = (reader: Reader, node: Concrete): Expression[] =>
  find(node, 'arguments')?.children.map((child) => reader.expression(child)) ?? [];

/** Reads a block. It also takes the comments from `start` on, which stand before its brace. */
export function block(reader: Reader, node: Concrete, start = node.start): Block {
  const within = { start, end: node.end };
  const statements = sequence(reader, node.children, within);
  return { kind: 'block', ...reader.text.locate(node), statements, ...reader.comments.closing(within) };
}

const sequence = (reader: Reader, nodes: readonly Concrete[], within: Span): Statement[] =>
  reader.comments.attach(nodes, within, (node) => statement(reader, node));

/** Reads a statement, without its comments. */
export function statement(reader: Reader, node: Concrete): Statement {
  const { text } = reader;
  const place = text.locate(node);
  const [first, second, third] = node.children;
  const part = (name: string): Expression => reader.expression(get(node, name));
  const body = (name = 'body'): Statement => statement(reader, get(node, name));
  switch (node.type) {
    case ';':
    case 'block':
      return block(reader, node);
    case 'local_variable_declaration':
      return { kind: 'variables', ...place, variables: variables(reader, node) };
    case 'expression_statement':
      if (first.type === 'switch_expression') return statement(reader, first);
      return { kind: 'expression', ...place, expression: effect(reader, first) };
    case 'if_statement':
      return ifStatement(reader, node, place);
    case 'while_statement':
      return { kind: 'while', ...place, condition: part('condition'), body: body() };
    case 'do_statement':
      return { kind: 'do', ...place, body: body(), condition: part('condition') };
    case 'for_statement':
      return {
        kind: 'for',
        ...place,
        init: all(node, 'init').map((child) =>
          child.type === 'local_variable_declaration'
            ? statement(reader, child)
            : { kind: 'expression', ...text.locate(child), expression: effect(reader, child) },
        ),
        ...(find(node, 'condition') && { condition: part('condition') }),
        updates: all(node, 'update').map((child) => effect(reader, child)),
        body: body(),
      };
    case 'enhanced_for_statement': {
      const element = variable(reader, { ...node, start: second.start, end: get(node, 'name').end });
      return { kind: 'forEach', ...place, variable: element, iterable: part('value'), body: body() };
    }
    case 'switch_expression':
      return { kind: 'switchStatement', ...place, ...switchParts(reader, node, false) };
    case 'labeled_statement':
      return { kind: 'labeled', ...place, label: identifier(text, first), body: statement(reader, second) };
    case 'break_statement':
    case 'continue_statement':
      return { kind: first.type as 'break' | 'continue', ...place, ...(second && { label: identifier(text, second) }) };
    case 'return_statement':
      return { kind: 'return', ...place, ...(second && { value: reader.expression(second) }) };
    case 'throw_statement':
      return { kind: text.of(first) as 'throw' | 'yield', ...place, value: reader.expression(second) };
    case 'synchronized_statement':
      return { kind: 'synchronized', ...place, lock: reader.expression(second), body: block(reader, third) };
    case 'assert_statement': {
      const condition = reader.expression(second);
      return { kind: 'assert', ...place, condition, ...(third && { message: reader.expression(third) }) };
    }
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(reader, node, place);
    case 'explicit_constructor_invocation':
      return {
        kind: 'constructorCall',
        ...place,
        target: get(node, 'constructor').type as 'this' | 'super',
        ...(find(node, 'object') && { outer: part('object') }),
        arguments: argumentsOf(reader, node),
      };
    default:
      if (isClass(node)) return reader.class(node);
      throw text.unexpected(first ?? node);
  }
}

function effect(reader: Reader, node: Concrete): Expression {
  const expression = reader.expression(node);
  if (EFFECTS.has(expression.kind)) return expression;
  throw reader.text.syntaxError('this is not a statement', node);
}

function ifStatement(reader: Reader, node: Concrete, place: Node): Statement {
  const [condition, then, otherwise] = [get(node, 'condition'), get(node, 'consequence'), find(node, 'alternative')];
  const branch = (child: Concrete, before: Concrete): Statement =>
    child.type === 'block' ? block(reader, child, before.end) : statement(reader, child);
  return {
    kind: 'if',
    ...place,
    condition: reader.expression(condition),
    then: branch(then, condition),
    ...(otherwise && { otherwise: branch(otherwise, then) }),
  };
}

function tryStatement(reader: Reader, node: Concrete, place: Node): Try {
  const finalizer = find(node, 'finally_clause');
  const endBefore = (clause: Concrete): number => node.children[node.children.indexOf(clause) - 1].end;
  return {
    kind: 'try',
    ...place,
    resources: all(find(node, 'resources'), 'resource').map((resource) =>
      find(resource, 'type') ? variable(reader, resource) : reader.expression(resource.children[0]),
    ),
    body: block(reader, get(node, 'body')),
    catches: all(node, 'catch_clause').map((clause): Catch => {
      const parameter = get(clause, 'catch_formal_parameter');
      const types = get(parameter, 'catch_type').children.filter(({ type }) => type !== '|');
      return {
        ...reader.text.locate(clause),
        types: types.map((child) => namedType(reader.text, child)),
        variable: variable(reader, parameter, parameter, types[0]),
        body: block(reader, get(clause, 'body'), endBefore(clause)),
      };
    }),
    ...(finalizer && { finalizer: block(reader, last(finalizer), endBefore(finalizer)) }),
  };
}

/** One label of a switch, with all up to the next. */
interface Arm extends Span {
  readonly label: Concrete;
  readonly body: Concrete[];
  end: number;
}

/** The subject and the cases of a switch. */
export function switchParts(
  reader: Reader,
  node: Concrete,
  isExpression: boolean,
): { subject: Expression; cases: Case[] } {
  const body = get(node, 'body');
  const isArrow = body.children[0]?.type === 'switch_rule';
  const arms: Arm[] = [];
  for (const child of body.children.flatMap((group) => group.children)) {
    if (child.type === 'switch_label') arms.push({ start: child.start, end: child.end + 1, label: child, body: [] });
    else if (child.type !== '->') {
      arms[arms.length - 1].body.push(child);
      arms[arms.length - 1].end = child.end;
    }
  }
  const statementsOf = (arm: Arm): Statement[] => {
    const [first] = arm.body;
    if (isArrow && isExpression && first.type === 'expression_statement') {
      return [{ kind: 'yield', ...reader.text.locate(first), value: reader.expression(first.children[0]) }];
    }
    const end = arms[arms.indexOf(arm) + 1]?.start ?? body.end;
    return sequence(reader, arm.body, { start: arm.label.end, end });
  };
  return {
    subject: reader.expression(get(node, 'condition')),
    cases: reader.comments.attach(arms, body, (arm): Case => ({
      ...reader.text.locate(arm),
      ...labelParts(reader, arm.label),
      isArrow,
      statements: statementsOf(arm),
    })),
  };
}

function labelParts(reader: Reader, label: Concrete): Pick<Case, 'labels' | 'pattern' | 'guard' | 'isDefault'> {
  const isDefault = (child: Concrete): boolean => reader.text.of(child) === 'default';
  const guard = find(label, 'guard');
  // A record pattern with no components looks like a call.
  const test = find(label, 'pattern') ?? find(label, 'method_invocation');
  const labels = label.children.slice(1).filter((child) => child !== guard && child !== test && !isDefault(child));
  return {
    labels: labels.map((child) => reader.expression(child)),
    ...(test && { pattern: pattern(reader, test) }),
    ...(guard && { guard: reader.expression(last(guard)) }),
    isDefault: label.children.some(isDefault),
  };
}
