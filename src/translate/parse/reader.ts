import type { Comments } from './comments.js';
import type { Concrete } from './concrete.js';
import type { JavaText } from './text.js';
import type { ClassDeclaration, Expression } from './tree.js';

/** One file on its way into our tree. Expressions, statements and classes hold one another, and meet through this. */
export interface Reader {
  readonly text: JavaText;
  readonly comments: Comments;
  expression(node: Concrete): Expression;
  /** Reads a declaration, or the bare body of an anonymous class. */
  class(node: Concrete): ClassDeclaration;
}
