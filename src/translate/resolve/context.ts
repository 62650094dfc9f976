import type * as Syntax from '../parse/tree.js';
import type { Scope } from './scope.js';
import type { FieldSymbol, Variable } from './symbols.js';
import type { Expression, Statement } from './tree.js';
import type { Type } from './types.js';

/** Where `return` or `yield` sends a value. With no `type`, the values are kept as they are, so that one can be inferred. */
export interface ResultTarget {
  readonly type?: Type;
  /** What is known of the type so far. */
  readonly hint?: Type;
  readonly values: Expression[];
}

/** The place of a piece of code. It also carries the ways back into the resolver, whose files call each other. */
export interface Context {
  readonly scope: Scope;
  readonly returns?: ResultTarget;
  readonly yields?: ResultTarget;
  /** @param expected the type that the place asks for, which the result is not yet converted to */
  expression(node: Syntax.Expression, context: Context, expected?: Type): Expression;
  statement(node: Syntax.Statement, context: Context): Statement[];
  constantOf(field: FieldSymbol): Syntax.Constant | undefined;
}

/** A context one block further in, which has these variables. */
export function nested(context: Context, ...variables: readonly Variable[]): Context {
  return { ...context, scope: context.scope.nested().declare(...variables) };
}
