// Builds the syntax of members that no one wrote.
import type * as Syntax from '../parse/tree.js';

export const primitive = (name: Syntax.PrimitiveName): Syntax.TypeSyntax => ({ kind: 'primitive', name });
export const named = (name: string): Syntax.NamedType => ({ kind: 'named', name });

/** Whether the compiler or Lombok made a member. */
export const isSynthetic = (node: Syntax.Node): boolean => node.start === node.end;

/** Makes nodes that have the place of the declaration which implies them, and no text. */
export class Synthetic {
  readonly at: Syntax.Node;

  constructor({ line, column, start }: Syntax.Node) {
    this.at = { line, column, start, end: start };
  }

  /** A name, which may have dots. */
  name(name: string): Syntax.Expression {
    const [first, ...rest] = name.split('.');
    const start: Syntax.Expression =
      first === 'this' ? { ...this.at, kind: 'this' } : { ...this.at, kind: 'name', name: first };
    return rest.reduce<Syntax.Expression>(
      (target, part) => ({ ...this.at, kind: 'select', target, name: part }),
      start,
    );
  }

  literal(value: string | number): Syntax.Expression {
    return { ...this.at, kind: 'literal', type: typeof value === 'string' ? 'String' : 'int', value, text: `${value}` };
  }

  call(target: string, name: string, ...operands: Syntax.Expression[]): Syntax.Expression {
    // As a type, since a field called `java` would hide the package.
    const qualifier: Syntax.Expression = target.startsWith('java.')
      ? { ...this.at, kind: 'type', type: named(target) }
      : this.name(target);
    return { ...this.at, kind: 'call', target: qualifier, name, arguments: operands };
  }

  /** The operands with an operator between each two. */
  chain(operator: Syntax.BinaryOperator, ...operands: Syntax.Expression[]): Syntax.Expression {
    return operands.reduce((left, right) => ({ ...this.at, kind: 'binary', operator, left, right }));
  }

  statement(expression: Syntax.Expression): Syntax.Statement {
    return { ...this.at, kind: 'expression', expression };
  }

  /** `this.name = name;` */
  store(name: string): Syntax.Statement {
    return this.statement({ ...this.at, kind: 'assign', target: this.name(`this.${name}`), value: this.name(name) });
  }

  return(value: Syntax.Expression): Syntax.Statement {
    return { ...this.at, kind: 'return', value };
  }

  variable(name: string, type: Syntax.TypeSyntax, modifiers: string = ''): Syntax.Variable {
    return { ...this.at, name, type, modifiers: new Set(modifiers.split(' ')), annotations: [] };
  }

  method(
    modifiers: string,
    result: Syntax.TypeSyntax,
    name: string,
    parameters: readonly Syntax.Variable[],
    statements: readonly Syntax.Statement[],
  ): Syntax.Method {
    return {
      ...this.variable(name, result, modifiers),
      kind: 'method',
      typeParameters: [],
      parameters: parameters.map((parameter) => this.variable(parameter.name, parameter.type)),
      isVarargs: false,
      result,
      body: { ...this.at, kind: 'block', statements },
    };
  }

  /** A constructor that stores each of `fields`. */
  storingConstructor(modifiers: string, fields: readonly Syntax.Variable[]): Syntax.Method {
    const stores = fields.map(({ name }) => this.store(name));
    return this.method(modifiers, primitive('void'), 'new', fields, stores);
  }

  /** A `toString` that lists `fields` between two texts. */
  listingToString(opening: string, fields: readonly Syntax.Variable[], closing: string): Syntax.Method {
    const parts = fields.flatMap(({ name }, i) => [
      this.literal(`${i === 0 ? opening : ', '}${name}=`),
      this.name(`this.${name}`),
    ]);
    const text = this.chain('+', ...parts, this.literal(fields.length > 0 ? closing : opening + closing));
    return this.method('public', named('java.lang.String'), 'toString', [], [this.return(text)]);
  }

  /** An `equals` that compares `fields`. */
  comparingEquals(className: string, fields: readonly Syntax.Variable[]): Syntax.Method {
    const type = named(className);
    const pattern: Syntax.Pattern = { kind: 'binding', variable: this.variable('that', type) };
    const comparisons = fields.map(({ name, type }) => {
      const operands = [this.name(`this.${name}`), this.name(`that.${name}`)];
      const isPlain = type.kind === 'primitive' && type.name !== 'float' && type.name !== 'double';
      return isPlain ? this.chain('==', ...operands) : this.call('java.util.Objects', 'equals', ...operands);
    });
    const test: Syntax.Expression = { ...this.at, kind: 'instanceof', operand: this.name('other'), type, pattern };
    const parameter = this.variable('other', named('java.lang.Object'));
    const body = [this.return(this.chain('&&', test, ...comparisons))];
    return this.method('public', primitive('boolean'), 'equals', [parameter], body);
  }
}
