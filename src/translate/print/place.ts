import type { Doc } from './doc.js';
import type { Block, Class, Expression } from './tree.js';

/** The expressions of these kinds. */
export type Kind<Name extends Expression['kind']> = Expression & { readonly kind: Name };

/** What an expression is to the code around it. */
export type Role =
  | ('statement' | 'head' | 'for' | 'return' | 'variable' | 'field' | 'superclass' | 'iterable')
  | ('callee' | 'argument' | 'target' | 'index' | 'operand' | 'left' | 'right' | 'element' | 'property')
  | ('test' | 'then' | 'otherwise' | 'body' | 'template');

/** An expression where it stands, since its layout depends on that. `head` is the test of an `if` or the like. */
export interface Place<Node extends Expression = Expression> {
  readonly node: Node;
  readonly role: Role;
  readonly parent?: Place;
}

/** Expressions, statements and classes hold one another, and meet through this. */
export interface Printer {
  /** Prints an expression, in parentheses if it needs them. */
  expression(node: Expression, role: Role, parent?: Place): Doc;
  body(node: Block): Doc;
  class(node: Class): Doc;
}
