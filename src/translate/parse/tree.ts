// The syntax of Java 21, as the later stages read it. Parentheses are gone, and literals hold their values.

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Every node knows where it starts, and its offsets in `Unit.text`. */
export interface Node extends Position {
  readonly start: number;
  readonly end: number;
}

/** Comments as they were written, with their markers. One inside an expression goes before its statement. */
export interface Commented {
  readonly comments?: readonly string[];
  /** The comment that follows on the same line. */
  readonly trailingComment?: string;
  /** Whether an empty line stands before this node and its comments. */
  readonly startsParagraph?: boolean;
}

/** One Java file. */
export interface Unit {
  readonly path: string;
  readonly text: string;
  /** Empty in the unnamed package. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly classes: readonly ClassDeclaration[];
  /** The comments before the first class's own, such as a licence. */
  readonly comments: readonly string[];
  /** Whether this is pasted text that has no imports, so that well-known classes are found without them. */
  readonly isSnippet: boolean;
}

/** An import. `name` has no `.*`. */
export interface Import extends Node {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

/** The primitive types, and `void`. */
export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

/** A type as written. `var` is a `NamedType` of that name. */
export type TypeSyntax =
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  | NamedType
  | { readonly kind: 'array'; readonly element: TypeSyntax }
  | { readonly kind: 'wildcard'; readonly upper?: TypeSyntax; readonly lower?: TypeSyntax };

/** A class or a type variable. `name` may have dots, and `arguments` is empty for `<>`. */
export interface NamedType {
  readonly kind: 'named';
  readonly name: string;
  readonly arguments?: readonly TypeSyntax[];
}

/** `T extends A & B`. */
export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeSyntax[];
}

/** An annotation. A lone argument has the key `value`, and one that is an annotation itself is `unsupported`. */
export interface Annotation extends Node {
  readonly name: string;
  readonly arguments: ReadonlyMap<string, Expression>;
}

/** What classes, members and variables have in common. Only the modifiers that were written are listed. */
export interface Declaration extends Node, Commented {
  readonly name: string;
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
}

/** A class of any kind. An anonymous one has an empty name, and its parent stands at its `New` or `EnumConstant`. */
export interface ClassDeclaration extends Declaration {
  readonly kind: 'class';
  readonly form: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: NamedType;
  /** What a class implements, or an interface extends. */
  readonly interfaces: readonly NamedType[];
  readonly components: readonly Variable[];
  /** Whether the last of a record's components has `...`. */
  readonly isVarargs?: boolean;
  readonly members: readonly Member[];
  readonly closingComments?: readonly string[];
}

/** What a class's body holds. `int a, b[];` gives two fields. */
export type Member = ClassDeclaration | Method | Field | EnumConstant | Initializer;

/** A method, or a constructor, which has the name `new` and returns `void`. Its `line` is that of its name. */
export interface Method extends Declaration {
  readonly kind: 'method';
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Variable[];
  /** The last parameter's type is then the array. */
  readonly isVarargs: boolean;
  /** A record's constructor that lists no parameters. */
  readonly isCompact?: boolean;
  readonly result: TypeSyntax;
  readonly body?: Block;
}

/** A parameter, a local variable or a pattern's binding. A lambda's parameter with no type has `var`. */
export interface Variable extends Declaration {
  readonly type: TypeSyntax;
  readonly initializer?: Expression;
}

/** A field. */
export interface Field extends Variable {
  readonly kind: 'field';
}

/** A constant of an enum. */
export interface EnumConstant extends Declaration {
  readonly kind: 'constant';
  readonly arguments: readonly Expression[];
  readonly body?: ClassDeclaration;
}

/** `static { … }` or `{ … }`. */
export interface Initializer extends Node, Commented {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: Block;
}

type StatementOf<Kind extends string, Parts = unknown> = Node & Commented & { readonly kind: Kind } & Readonly<Parts>;

/** Statements in braces. */
export type Block = StatementOf<'block', { statements: readonly Statement[]; closingComments?: readonly string[] }>;

/** `try`. A resource that names an existing variable is an expression. */
export type Try = StatementOf<
  'try',
  { resources: readonly (Variable | Expression)[]; body: Block; catches: readonly Catch[]; finalizer?: Block }
>;

/** A `catch` clause. The variable's own type is the first of `types`. */
export interface Catch extends Node {
  readonly types: readonly NamedType[];
  readonly variable: Variable;
  readonly body: Block;
}

/** A statement. A lone `;` is left out of a block, and is an empty block elsewhere. */
export type Statement =
  | Block
  | Try
  | ClassDeclaration
  | StatementOf<'variables', { variables: readonly Variable[] }>
  | StatementOf<'expression', { expression: Expression }>
  | StatementOf<'if', { condition: Expression; then: Statement; otherwise?: Statement }>
  | StatementOf<'while' | 'do', { condition: Expression; body: Statement }>
  | StatementOf<
      'for',
      { init: readonly Statement[]; condition?: Expression; updates: readonly Expression[]; body: Statement }
    >
  | StatementOf<'forEach', { variable: Variable; iterable: Expression; body: Statement }>
  | StatementOf<'switchStatement', { subject: Expression; cases: readonly Case[] }>
  | StatementOf<'labeled', { label: string; body: Statement }>
  | StatementOf<'break' | 'continue', { label?: string }>
  | StatementOf<'return', { value?: Expression }>
  | StatementOf<'yield' | 'throw', { value: Expression }>
  | StatementOf<'synchronized', { lock: Expression; body: Block }>
  | StatementOf<'assert', { condition: Expression; message?: Expression }>
  | StatementOf<'constructorCall', { target: 'this' | 'super'; outer?: Expression; arguments: readonly Expression[] }>;

/** One `case … :` with its statements, or one `case … ->`. In a switch expression, `-> value;` holds a `yield`. */
export interface Case extends Node, Commented {
  readonly labels: readonly Expression[];
  readonly pattern?: Pattern;
  readonly guard?: Expression;
  readonly isDefault: boolean;
  readonly isArrow: boolean;
  readonly statements: readonly Statement[];
}

/** `Point p`, or `Point(int x, var y)`. */
export type Pattern =
  | { readonly kind: 'binding'; readonly variable: Variable }
  | { readonly kind: 'record'; readonly type: NamedType; readonly components: readonly Pattern[] };

type ExpressionOf<Kind extends string, Parts = unknown> = Node & { readonly kind: Kind } & Readonly<Parts>;

/** A `long` is a `bigint`, a `char` is a string of one unit, and a `float` is already rounded. */
export type Constant = number | bigint | string | boolean;

/**
 * A literal. `0xFFFFFFFF` has the value -1, and so has `2147483648` the value -2147483648, which its minus leaves as it is.
 * `isDoubtful` marks text that holds bytes which the file's encoding could not decode.
 */
export type Literal = ExpressionOf<
  'literal',
  {
    type: 'int' | 'long' | 'float' | 'double' | 'char' | 'boolean' | 'String' | 'null';
    value: Constant | null;
    /** The literal as written. */
    text: string;
    isDoubtful?: boolean;
  }
>;

/** The operators with two operands. */
export type BinaryOperator =
  | ('+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '&' | '|' | '^')
  | ('<' | '<=' | '>' | '>=' | '==' | '!=' | '&&' | '||');

/** A method call. Its `line` and `column` are those of the method's name. */
export type Call = ExpressionOf<
  'call',
  { target?: Expression; name: string; typeArguments?: readonly TypeSyntax[]; arguments: readonly Expression[] }
>;

/** `new`, with a body for an anonymous class, and `outer` for `outer.new Inner()`. */
export type New = ExpressionOf<
  'new',
  { type: NamedType; outer?: Expression; arguments: readonly Expression[]; body?: ClassDeclaration }
>;

/** A lambda. */
export type Lambda = ExpressionOf<'lambda', { parameters: readonly Variable[]; body: Expression | Block }>;

/** `target::name`. A target that can only be a type, such as `byte[]` or `List<String>`, is a `type` expression. */
export type MethodReference = ExpressionOf<'reference', { target: Expression; name: string }>;

/** An expression. `a.b.c` is a chain of `select`s on a `name`, whether its parts are packages, classes or variables. */
export type Expression =
  | Literal
  | Call
  | New
  | Lambda
  | MethodReference
  | ExpressionOf<'name', { name: string }>
  | ExpressionOf<'select', { target: Expression; name: string }>
  | ExpressionOf<'this' | 'super', { qualifier?: string }>
  | ExpressionOf<'type' | 'classLiteral', { type: TypeSyntax }>
  | ExpressionOf<'index', { array: Expression; index: Expression }>
  /** `type` is the whole array's. `new int[2][]` has one length. */
  | ExpressionOf<'newArray', { type: TypeSyntax; lengths: readonly Expression[] }>
  /** `{1, 2}` has no type, and `new int[] {1, 2}` has the array's. */
  | ExpressionOf<'array', { type?: TypeSyntax; elements: readonly Expression[] }>
  | ExpressionOf<'unary', { operator: '+' | '-' | '~' | '!'; operand: Expression }>
  | ExpressionOf<'step', { operator: '++' | '--'; isPrefix: boolean; target: Expression }>
  | ExpressionOf<'binary', { operator: BinaryOperator; left: Expression; right: Expression }>
  /** `operator` is `+` for `+=`, and is absent for `=`. */
  | ExpressionOf<'assign', { operator?: BinaryOperator; target: Expression; value: Expression }>
  | ExpressionOf<'conditional', { condition: Expression; then: Expression; otherwise: Expression }>
  | ExpressionOf<'cast', { type: TypeSyntax; operand: Expression }>
  | ExpressionOf<'instanceof', { operand: Expression; type: TypeSyntax; pattern?: Pattern }>
  | ExpressionOf<'switch', { subject: Expression; cases: readonly Case[] }>
  /** Valid Java that this tree has no form for, such as a cast to two types. `what` names it for the user. */
  | ExpressionOf<'unsupported', { what: string }>;
