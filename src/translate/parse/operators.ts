// The grammar groups some operators wrongly: it reads `(a) - b * c` with a cast, and `-i++` as `(-i)++`. So a run of
// operators is laid out flat, and grouped again by Java's precedence (JLS 15.14 to 15.24).
import { all, type Concrete, find, get } from './concrete.js';
import type { Reader } from './reader.js';
import type { Span } from './text.js';
import type { BinaryOperator, Expression, Node } from './tree.js';
import { identifier, type } from './types.js';
import { pattern, plainVariable } from './variables.js';

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >= instanceof', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((sign) => [sign, index] as const)));
const PREFIXES = new Set(['+', '-', '~', '!', '++', '--']);

/** A sign, a whole cast or `instanceof` standing for its own part, or an operand. */
type Item = Concrete;

/** An expression, and its span with any parentheses. */
interface Operand extends Span {
  readonly value: Expression;
}

/** Whether a node is one that `operation` reads. */
export const isOperation = (node: Concrete): boolean =>
  /^(binary|unary|update|cast|instanceof)_expression$/.test(node.type);

function flatten(node: Concrete, items: Item[]): Item[] {
  if (node.type === 'instanceof_expression') flatten(get(node, 'left'), items).push({ ...node, type: 'instanceof' });
  else if (node.type === 'cast_expression') {
    items.push({ ...node, type: 'cast' });
    flatten(get(node, 'value'), items);
  } else if (isOperation(node)) for (const child of node.children) flatten(child, items);
  else items.push(node);
  return items;
}

const isStep = (sign: string | undefined): sign is '++' | '--' => sign === '++' || sign === '--';

/** Reads an expression whose top is an operator. */
export function operation(reader: Reader, node: Concrete): Expression {
  const { text } = reader;
  const items = flatten(node, []);
  let next = 0;

  function joined(first: Span, final: Span, make: (place: Node) => Expression): Operand {
    const span = { start: first.start, end: final.end };
    return { ...span, value: make(text.locate(span)) };
  }

  function binary(weakest: number): Operand {
    let left = unary();
    while (next < items.length && (PRECEDENCE.get(items[next].type) ?? -1) >= weakest) {
      const [sign, first] = [items[next++], left.value];
      if (sign.type === 'instanceof') {
        left = joined(left, sign, (place) => instanceOf(reader, sign, first, place));
        continue;
      }
      const right = binary(PRECEDENCE.get(sign.type)! + 1);
      const operator = sign.type as BinaryOperator;
      left = joined(left, right, (place) => ({ kind: 'binary', ...place, operator, left: first, right: right.value }));
    }
    return left;
  }

  function unary(): Operand {
    const item = items[next++];
    if (item.type === 'cast' && isParenthesizedName(item, items[next])) {
      return postfix({ start: item.start, end: get(item, 'type').end + 1, value: asName(reader, get(item, 'type')) });
    }
    if (item.type !== 'cast' && !PREFIXES.has(item.type)) {
      return postfix({ start: item.start, end: item.end, value: reader.expression(item) });
    }
    const operand = unary();
    return joined(item, operand, (place) => prefixed(reader, item, operand.value, place));
  }

  function postfix(operand: Operand): Operand {
    const sign = items[next];
    const operator = sign?.type;
    if (!isStep(operator)) return operand;
    next++;
    const target = operand.value;
    return joined(operand, sign, (place) => ({ kind: 'step', ...place, operator, isPrefix: false, target }));
  }

  const { value } = binary(0);
  if (next < items.length) throw text.unexpected(items[next]);
  return value;
}

/** Only a cast to a primitive type may stand before a plus or a minus (JLS 15.16). */
const isParenthesizedName = (cast: Item, following: Item): boolean =>
  /^[+-]/.test(following.type) && get(cast, 'type').type.endsWith('type_identifier');

/** What the grammar took for a type, as the expression that it may also be. */
export function asName(reader: Reader, node: Concrete): Expression {
  const { text } = reader;
  const place = text.locate(node);
  if (!node.type.endsWith('type_identifier')) return { kind: 'type', ...place, type: type(text, node) };
  const [target, name] = node.children;
  if (!name) return { kind: 'name', ...place, name: identifier(text, node) };
  return { kind: 'select', ...place, target: asName(reader, target), name: identifier(text, name) };
}

function prefixed({ text }: Reader, item: Item, operand: Expression, place: Node): Expression {
  const operator = item.type;
  if (isStep(operator)) return { kind: 'step', ...place, operator, isPrefix: true, target: operand };
  if (operator !== 'cast') return { kind: 'unary', ...place, operator: operator as '+' | '-' | '~' | '!', operand };
  if (all(item, 'type').length > 1) return { kind: 'unsupported', ...place, what: 'a cast to several types' };
  return { kind: 'cast', ...place, type: type(text, get(item, 'type')), operand };
}

function instanceOf(reader: Reader, node: Concrete, operand: Expression, place: Node): Expression {
  const test = { kind: 'instanceof', ...place, operand } as const;
  const record = find(node, 'pattern');
  const syntax = type(reader.text, record?.children[0] ?? get(node, 'right'));
  if (record) return { ...test, type: syntax, pattern: pattern(reader, record) };
  const name = find(node, 'name');
  if (!name) return { ...test, type: syntax };
  return { ...test, type: syntax, pattern: { kind: 'binding', variable: plainVariable(reader, name, syntax) } };
}
