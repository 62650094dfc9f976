// Reads the signatures of a class. The first line is its header, and each further line is a member:
//
//     abstract class<E extends Number> extends .AbstractList<E> implements java.io.Serializable,Cloneable
//     static final int SIZE = 32
//     protected new(int)
//     static <T> .List<T> asList(T...)
//
// A name that starts with a dot is in the class's own package. One that starts with a capital is a type variable, or else
// in `java.lang`. All is public unless it says `protected` or `package`. An interface lists its parents after `implements`.
import type {
  ClassDeclaration,
  Constant,
  Declaration,
  Field,
  Literal,
  Method,
  NamedType,
  PrimitiveName,
  TypeParameter,
  TypeSyntax,
} from '../../parse/tree.js';

const NOWHERE = { line: 0, column: 0, start: 0, end: 0 };
const MODIFIERS = ['package', 'protected', 'abstract', 'default', 'static', 'final'];
const PRIMITIVES = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double', 'void'];
const OBJECT: NamedType = { kind: 'named', name: 'java.lang.Object' };

/** The class that these lines describe. */
export function readClass(qualifiedName: string, text: string): ClassDeclaration {
  const home = qualifiedName.slice(0, qualifiedName.search(/\.[A-Z]/));
  const [first, ...rest] = text.trim().split(/\s*\n\s*/);
  const header = new Line(first, home, []);
  const modifiers = header.modifiers();
  const form = header.next() as ClassDeclaration['form'];
  const typeParameters = header.typeParameters();
  const isRoot = qualifiedName === OBJECT.name || form === 'interface' || form === 'annotation';
  return {
    ...declared(qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1), modifiers),
    kind: 'class',
    form,
    typeParameters,
    superclass: header.takes('extends') ? header.named() : isRoot ? undefined : OBJECT,
    interfaces: header.takes('implements') ? header.list(',', () => header.named()) : [],
    components: [],
    members: rest.map((line) => new Line(line, home, header.variables).member()),
  };
}

function declared(name: string, modifiers: ReadonlySet<string> = new Set()): Declaration {
  return { ...NOWHERE, name, modifiers, annotations: [] };
}

function literal(type: TypeSyntax, text: string): Literal {
  const name = type.kind === 'primitive' ? (type.name as Exclude<PrimitiveName, 'void'>) : 'String';
  const valueOf = (): Constant => {
    if (name === 'long') return BigInt(text);
    if (name === 'String' || name === 'char' || name === 'boolean') return JSON.parse(text) as Constant;
    return name === 'float' ? Math.fround(Number(text)) : Number(text);
  };
  return {
    ...NOWHERE,
    kind: 'literal',
    type: name === 'byte' || name === 'short' ? 'int' : name,
    value: valueOf(),
    text,
  };
}

class Line {
  readonly #tokens: readonly string[];
  #position = 0;

  constructor(
    text: string,
    private readonly home: string,
    public variables: readonly string[],
  ) {
    this.#tokens = text.match(/=.*|\.\.\.|\[\]|\.?[\w$]+(?:\.[\w$]+)*|\S/g) ?? [];
  }

  member(): Field | Method {
    const modifiers = this.modifiers();
    const typeParameters = this.typeParameters();
    const result: TypeSyntax = this.#peek() === 'new' ? { kind: 'primitive', name: 'void' } : this.#type();
    const declaration = declared(this.next(), modifiers);
    if (!this.takes('(')) {
      const value = this.#peek().slice(1).trim();
      return { ...declaration, kind: 'field', type: result, initializer: value ? literal(result, value) : undefined };
    }
    const types = this.#peek() === ')' ? [] : this.list(',', () => this.#type());
    const parameters = types.map((type, index) => ({ ...declared(`arg${index}`), type }));
    return {
      ...declaration,
      kind: 'method',
      typeParameters,
      parameters,
      isVarargs: this.#tokens.includes('...'),
      result,
    };
  }

  modifiers(): ReadonlySet<string> {
    const modifiers = new Set<string>();
    while (MODIFIERS.includes(this.#peek())) modifiers.add(this.next());
    if (!modifiers.delete('package') && !modifiers.has('protected')) modifiers.add('public');
    return modifiers;
  }

  typeParameters(): TypeParameter[] {
    if (!this.takes('<')) return [];
    // A bound may name a variable that is declared after it, so the list is read twice.
    const start = this.#position;
    const read = (): TypeParameter[] => {
      this.#position = start;
      return this.list(',', () => ({
        name: this.next(),
        bounds: this.takes('extends') ? this.list('&', () => this.#type()) : [],
      }));
    };
    this.variables = [...this.variables, ...read().map(({ name }) => name)];
    const parameters = read();
    this.takes('>');
    return parameters;
  }

  named(): NamedType {
    const name = this.#qualified(this.next());
    if (!this.takes('<')) return { kind: 'named', name };
    const typeArguments = this.list(',', () => this.#type());
    this.takes('>');
    return { kind: 'named', name, arguments: typeArguments };
  }

  list<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.takes(separator)) items.push(read());
    return items;
  }

  next(): string {
    return this.#tokens[this.#position++];
  }

  takes(token: string): boolean {
    if (this.#peek() !== token) return false;
    this.#position++;
    return true;
  }

  #peek(): string {
    return this.#tokens[this.#position] ?? '';
  }

  #qualified(name: string): string {
    if (name.startsWith('.')) return this.home + name;
    return /^[a-z]/.test(name) || this.variables.includes(name) ? name : `java.lang.${name}`;
  }

  #type(): TypeSyntax {
    if (this.takes('?')) {
      if (this.takes('extends')) return { kind: 'wildcard', upper: this.#type() };
      return this.takes('super') ? { kind: 'wildcard', lower: this.#type() } : { kind: 'wildcard' };
    }
    let type: TypeSyntax = PRIMITIVES.includes(this.#peek())
      ? { kind: 'primitive', name: this.next() as PrimitiveName }
      : this.named();
    while (this.takes('[]') || this.takes('...')) type = { kind: 'array', element: type };
    return type;
  }
}
