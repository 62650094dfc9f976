// Short ways to build the output's tree.
import type * as Js from '../print/tree.js';

export const name = (text: string): Js.Identifier => ({ kind: 'name', name: text });
export const THIS: Js.Expression = name('this');
export const NULL: Js.Expression = name('null');

export const string = (value: string): Js.Expression => ({ kind: 'string', value });
export const member = (target: Js.Expression, key: string): Js.Expression => ({ kind: 'member', target, name: key });
export const index = (target: Js.Expression, key: Js.Expression): Js.Expression => ({
  kind: 'index',
  target,
  index: key,
});
export const array = (elements: readonly Js.Expression[]): Js.Expression => ({ kind: 'array', elements });
export const prefix = (operator: string, operand: Js.Expression): Js.Expression => ({
  kind: 'prefix',
  operator,
  operand,
});
export const as = (operand: Js.Expression, type: Js.TypeText): Js.Expression => ({ kind: 'as', operand, type });

/** TypeScript's `!`. */
export const asserted = (operand: Js.Expression): Js.Expression => ({ kind: 'postfix', operator: '!', operand });

export function binary(left: Js.Expression, operator: string, right: Js.Expression): Js.Expression {
  return { kind: 'binary', operator, left, right };
}

export function call(callee: Js.Expression, ...operands: readonly Js.Expression[]): Js.Expression {
  return { kind: 'call', callee, arguments: operands };
}

export function construct(callee: Js.Expression, ...operands: readonly Js.Expression[]): Js.Expression {
  return { kind: 'new', callee, arguments: operands };
}

/** A call or a `new`, with type arguments. */
export function generic(invocation: Js.Expression, typeArguments: readonly Js.TypeText[]): Js.Expression {
  return invocation.kind === 'call' || invocation.kind === 'new' ? { ...invocation, typeArguments } : invocation;
}

export function number(value: number | bigint): Js.Expression {
  if (value < 0 || Object.is(value, -0)) return prefix('-', number(-value));
  return Number.isNaN(value) || value === Infinity
    ? name(`${value}`)
    : { kind: 'literal', text: typeof value === 'bigint' ? `${value}n` : `${value}` };
}

export function constant(value: number | bigint | string | boolean): Js.Expression {
  return typeof value === 'string' ? string(value) : typeof value === 'boolean' ? name(`${value}`) : number(value);
}

const OPPOSITES: Readonly<Record<string, string>> = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };

export function not(operand: Js.Expression): Js.Expression {
  if (operand.kind === 'binary' && operand.operator in OPPOSITES)
    return { ...operand, operator: OPPOSITES[operand.operator] };
  return prefix('!', operand);
}

/** The operands with an operator between each two. */
export function chain(operator: string, operands: readonly Js.Expression[]): Js.Expression {
  return operands.reduce((left, right) => binary(left, operator, right));
}

export const statement = (expression: Js.Expression): Js.Statement => ({ kind: 'expression', expression });
export const block = (statements: readonly Js.Statement[]): Js.Block => ({ kind: 'block', statements });

export function declare(
  keyword: 'let' | 'const',
  variable: string,
  value?: Js.Expression,
  type?: Js.TypeText,
): Js.Variables {
  return { kind: keyword, declarators: [{ name: variable, type, value }] };
}

export function arrow(body: Js.Expression | Js.Block, ...parameters: readonly string[]): Js.Expression {
  return { kind: 'arrow', parameters: parameters.map((each) => ({ name: each })), body };
}

/** The modifiers that apply, in the order given. */
export function modifiers(applying: Partial<Record<Js.Modifier, boolean>>): Js.Modifier[] {
  return (Object.keys(applying) as Js.Modifier[]).filter((modifier) => applying[modifier]);
}

/** The comments of a node, to be spread into another. */
export function commentsOf({ comments, trailingComment, startsParagraph }: Js.Commented): Js.Commented {
  return { comments, trailingComment, startsParagraph };
}

/** Whether reading an expression again costs nothing and does nothing. */
export function isSimple(expression: Js.Expression): boolean {
  switch (expression.kind) {
    case 'member':
      return isSimple(expression.target);
    case 'as':
      return isSimple(expression.operand);
    case 'prefix':
    case 'postfix':
      return ['!', '-'].includes(expression.operator) && isSimple(expression.operand);
    default:
      return ['name', 'literal', 'string'].includes(expression.kind);
  }
}

/** Whether TypeScript gives an expression a type of one value, and then refuses to compare it with another. */
export function hasLiteralType(expression: Js.Expression): boolean {
  if (expression.kind === 'conditional') return hasLiteralType(expression.then) && hasLiteralType(expression.otherwise);
  if (expression.kind === 'prefix') return hasLiteralType(expression.operand);
  return (
    expression.kind === 'literal' ||
    expression.kind === 'string' ||
    (expression.kind === 'name' && /^(true|false)$/.test(expression.name))
  );
}
