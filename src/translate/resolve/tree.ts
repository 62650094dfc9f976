// The code of a member once every name, type and overload is settled. Each conversion is a node of its own.
import type { BinaryOperator, Commented, Constant, Position } from '../parse/tree.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol, Variable } from './symbols.js';
import type { Type } from './types.js';

type ExpressionOf<Kind extends string, Parts = unknown> = Readonly<Parts> & {
  readonly kind: Kind;
  readonly type: Type;
  readonly at: Position;
  /** Its value, if it is a constant expression (JLS 15.29). */
  readonly constant?: Constant;
};

/** What a call and a `new` share. */
export interface Invocation {
  readonly method: MethodSymbol;
  /** One for each parameter, converted to it. Varargs are in an array. */
  readonly arguments: readonly Expression[];
  /** Whether the last argument is an array that the compiler made for varargs. */
  readonly isSpread: boolean;
  readonly typeArguments: readonly Type[];
  /** For a provider's registration, the class of the sources that each argument names. */
  readonly namedClasses?: readonly (ClassSymbol | undefined)[];
}

/** `discarded` is the value through which a static method is called, which Java evaluates and throws away. */
export type Call = ExpressionOf<
  'call',
  Invocation & { receiver?: Expression; discarded?: Expression; isSuper?: boolean }
>;
/** With `anonymous`, `method` is the superclass's constructor. */
export type New = ExpressionOf<'new', Invocation & { outer?: Expression; anonymous?: ClassSymbol }>;
export type Local = ExpressionOf<'local', { variable: Variable }>;
export type FieldAccess = ExpressionOf<'field', { field: FieldSymbol; receiver?: Expression }>;
export type Index = ExpressionOf<'index', { array: Expression; index: Expression }>;
export type Binary = ExpressionOf<'binary', { operator: BinaryOperator; left: Expression; right: Expression }>;
export type Unary = ExpressionOf<'unary', { operator: '-' | '~' | '!'; operand: Expression }>;
/** A conversion that cannot fail, but for unboxing null. `isWritten` marks a cast. */
export type Conversion = ExpressionOf<'convert', { operand: Expression; isWritten?: boolean }>;
export type ArrayLiteral = ExpressionOf<'array', { elements: readonly Expression[] }>;

/** Any assignment. In `a += b` and `a++`, `value` reads the target through a `current` node. */
export type Assignment = ExpressionOf<
  'assign',
  { target: Local | FieldAccess | Index; value: Expression; form: 'plain' | 'compound' | 'prefix' | 'postfix' }
>;

/** A lambda, or a method reference. The receiver of that is evaluated once, into `captured`. */
export type Lambda = ExpressionOf<
  'lambda',
  {
    method: MethodSymbol;
    parameters: readonly Variable[];
    result: Type;
    body: Block;
    captured?: { readonly variable: Variable; readonly value: Expression };
  }
>;

/** A test of a value's class. A record's pattern reads each of `components` from `variable`, and tests that too. */
export interface Pattern {
  readonly type: Type;
  readonly variable?: Variable;
  /** Whether it takes every value, null included. */
  readonly isTotal?: boolean;
  readonly components: readonly { readonly value: Expression; readonly pattern: Pattern }[];
}

export interface Case extends Commented {
  readonly labels: readonly Expression[];
  readonly pattern?: Pattern;
  readonly guard?: Expression;
  readonly isDefault: boolean;
  readonly isArrow: boolean;
  readonly statements: readonly Statement[];
}

export interface Switch {
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

export type Expression =
  | Call
  | New
  | Local
  | FieldAccess
  | Index
  | Binary
  | Unary
  | Conversion
  | ArrayLiteral
  | Assignment
  | Lambda
  /** `null` has no constant. */
  | ExpressionOf<'literal', { text: string }>
  /** The instance of `owner`, which may be a class around the current one. */
  | ExpressionOf<'this', { owner: ClassSymbol }>
  | ExpressionOf<'current', { target: Assignment['target'] }>
  | ExpressionOf<'classLiteral', { subject: Type }>
  /** A `cast` checks the class at run time. */
  | ExpressionOf<'length' | 'clone' | 'cast', { operand: Expression }>
  | ExpressionOf<'newArray', { lengths: readonly Expression[] }>
  | ExpressionOf<'concat', { parts: readonly Expression[] }>
  | ExpressionOf<'conditional', { condition: Expression; then: Expression; otherwise: Expression }>
  | ExpressionOf<'instanceof', { operand: Expression; pattern: Pattern }>
  | ExpressionOf<'switch', Switch>;

type StatementOf<Kind extends string, Parts = unknown> = Commented &
  Readonly<Parts> & { readonly kind: Kind; readonly at: Position };

/** `lock` is that of a `synchronized`. One thread runs at a time, so it is always free. */
export type Block = StatementOf<
  'block',
  { lock?: Expression; statements: readonly Statement[]; closingComments?: readonly string[] }
>;
export type Declaration = StatementOf<'declare', { variable: Variable; value?: Expression }>;
export type For = StatementOf<
  'for',
  { init: readonly Statement[]; condition?: Expression; updates: readonly Expression[]; body: Statement }
>;
/** The iterable gives each `item`, and `element` converts that to the variable's type. */
export type ForEach = StatementOf<
  'forEach',
  { variable: Variable; iterable: Expression; item: Variable; element: Expression; body: Statement }
>;
export type Catch = { readonly types: readonly Type[]; readonly variable: Variable; readonly body: Block };
/** `closers` are the calls of `close` that the resources imply. */
export type Try = StatementOf<
  'try',
  {
    resources: readonly (Declaration | Expression)[];
    closers: readonly Expression[];
    body: Block;
    catches: readonly Catch[];
    finalizer?: Block;
  }
>;
export type ConstructorCall = StatementOf<'constructorCall', Invocation & { isSuper: boolean; outer?: Expression }>;

export type Statement =
  | Block
  | Declaration
  | For
  | ForEach
  | Try
  | ConstructorCall
  | StatementOf<'class', { symbol: ClassSymbol }>
  | StatementOf<'expression', { expression: Expression }>
  | StatementOf<'if', { condition: Expression; then: Statement; otherwise?: Statement }>
  | StatementOf<'while' | 'do', { condition: Expression; body: Statement }>
  | StatementOf<'switchStatement', Switch & { isExhaustive: boolean }>
  | StatementOf<'labeled', { label: string; body: Statement }>
  | StatementOf<'break' | 'continue', { label?: string }>
  | StatementOf<'return', { value?: Expression }>
  | StatementOf<'yield' | 'throw', { value: Expression }>
  /** Nothing runs here, as for an `assert`, but the comments stay. */
  | StatementOf<'empty'>;

export type Node = Expression | Statement;

/** The resolved code of one member. A method or an initialiser has `block`, and a field may have `value`. */
export interface Body {
  readonly parameters: readonly Variable[];
  readonly block?: Block;
  readonly value?: Expression;
}
