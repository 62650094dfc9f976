// The TypeScript that the translator writes. The printer adds parentheses and breaks lines, and drops types for JavaScript.

/** A type, already written out, such as `Uint8Array | null`. */
export type TypeText = string;

/** Comments with their markers. The printer indents them anew, and keeps them from acting as directives to a tool. */
export interface Commented {
  readonly comments?: readonly string[];
  readonly trailingComment?: string;
  readonly startsParagraph?: boolean;
}

/** A parameter. `name` may be a pattern such as `[key, iv]`. */
export interface Parameter {
  readonly name: string;
  readonly type?: TypeText;
  readonly isRest?: boolean;
  readonly isOptional?: boolean;
}

/** A name, or a word such as `this`, `super`, `null` or `true`. */
export interface Identifier {
  readonly kind: 'name';
  readonly name: string;
}

/** An expression. */
export type Expression =
  | Identifier
  /** A number or a `bigint` with no sign, or a regular expression, as it is to be written. */
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'template'; readonly parts: readonly (string | Expression)[] }
  | { readonly kind: 'array'; readonly elements: readonly Expression[] }
  | { readonly kind: 'object'; readonly properties: readonly (readonly [name: string, value: Expression])[] }
  | { readonly kind: 'member'; readonly target: Expression; readonly name: string; readonly isOptional?: boolean }
  | { readonly kind: 'index'; readonly target: Expression; readonly index: Expression }
  | {
      readonly kind: 'call' | 'new';
      readonly callee: Expression;
      readonly typeArguments?: readonly TypeText[];
      readonly arguments: readonly Expression[];
    }
  /** The operator may also be `typeof`, `void`, `++`, `--` or the `...` of a spread. */
  | { readonly kind: 'prefix'; readonly operator: string; readonly operand: Expression }
  /** The operator is `++`, `--`, or TypeScript's `!`. */
  | { readonly kind: 'postfix'; readonly operator: string; readonly operand: Expression }
  /** The operator may also be an assignment, `instanceof` or a comma. */
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: 'as'; readonly operand: Expression; readonly type: TypeText }
  | {
      readonly kind: 'arrow';
      readonly parameters: readonly Parameter[];
      readonly result?: TypeText;
      readonly body: Expression | Block;
    }
  | { readonly kind: 'classExpression'; readonly definition: Class };

type StatementOf<Kind extends string, Parts = unknown> = Commented & { readonly kind: Kind } & Readonly<Parts>;

/** Statements in braces. */
export type Block = StatementOf<'block', { statements: readonly Statement[]; closingComments?: readonly string[] }>;

/** One variable of a `let` or a `const`. `isDefinite` writes TypeScript's `!` after the name. */
export interface Declarator {
  readonly name: string;
  readonly type?: TypeText;
  readonly isDefinite?: boolean;
  readonly value?: Expression;
}

/** `let` or `const`. */
export type Variables = StatementOf<'let' | 'const', { declarators: readonly Declarator[] }>;

/** A `case`, or `default` if it has no test. */
export interface Case extends Commented {
  readonly test?: Expression;
  readonly statements: readonly Statement[];
}

/** A statement. */
export type Statement =
  | Block
  | Variables
  | Class
  | Interface
  | StatementOf<'expression', { expression: Expression }>
  | StatementOf<'if', { test: Expression; then: Statement; otherwise?: Statement }>
  | StatementOf<'while' | 'do', { test: Expression; body: Statement }>
  | StatementOf<'for', { init?: Variables | Expression; test?: Expression; update?: Expression; body: Statement }>
  | StatementOf<'forOf', { keyword: 'let' | 'const'; name: string; iterable: Expression; body: Statement }>
  | StatementOf<'switch', { subject: Expression; cases: readonly Case[] }>
  | StatementOf<'labeled', { label: string; body: Statement }>
  | StatementOf<'break' | 'continue', { label?: string }>
  | StatementOf<'return', { value?: Expression }>
  | StatementOf<'throw', { value: Expression }>
  | StatementOf<'try', { body: Block; handler?: { readonly name?: string; readonly body: Block }; finalizer?: Block }>
  /** Nothing but its comments. */
  | StatementOf<'comment'>;

/** Of these, JavaScript keeps only `static`, `get` and `set`. It drops a member that is `abstract` or `declare`. */
export type Modifier =
  'private' | 'protected' | 'declare' | 'static' | 'abstract' | 'override' | 'readonly' | 'get' | 'set';

/** A method, or the `constructor`. Without a body it is a signature. `name` may be computed, as `[Symbol.iterator]`. */
export type Method = StatementOf<
  'method',
  {
    modifiers: readonly Modifier[];
    name: string;
    typeParameters?: readonly TypeText[];
    parameters: readonly Parameter[];
    result?: TypeText;
    body?: Block;
  }
>;

/** A member of a class. The printer puts an empty line around each one that has a body, but not after a signature of it. */
export type Member =
  | Method
  | StatementOf<'field', Declarator & { modifiers: readonly Modifier[] }>
  | StatementOf<'staticBlock', { body: Block }>
  | StatementOf<'comment'>;

/** A class. Only an expression may have an empty name. */
export type Class = StatementOf<
  'class',
  {
    name: string;
    isExported?: boolean;
    isAbstract?: boolean;
    typeParameters?: readonly TypeText[];
    superclass?: { readonly value: Expression; readonly typeArguments?: readonly TypeText[] };
    interfaces?: readonly TypeText[];
    members: readonly Member[];
  }
>;

/** An interface, which JavaScript drops. */
export type Interface = StatementOf<
  'interface',
  {
    name: string;
    isExported?: boolean;
    typeParameters?: readonly TypeText[];
    interfaces?: readonly TypeText[];
    members: readonly Member[];
  }
>;

/** Names from one module. With none, JavaScript or TypeScript gets no line for it. */
export interface Import {
  readonly from: string;
  /** `export … from` in place of `import`. */
  readonly isReexport?: boolean;
  readonly names: readonly { readonly name: string; readonly alias?: string; readonly isType: boolean }[];
}

/** One file of output. */
export interface Module {
  readonly comments: readonly string[];
  readonly imports: readonly Import[];
  readonly statements: readonly Statement[];
}
