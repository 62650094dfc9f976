// Java's static types.
import type { PrimitiveName } from '../parse/tree.js';
import type { ClassSymbol } from './symbols.js';

/** A primitive type or `void`. There is one object for each. */
export interface Primitive {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

/** A class with its type arguments. A raw type has none. */
export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  readonly arguments: readonly Type[];
}

/** A type parameter. It has at least one bound. */
export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  bounds(): readonly Type[];
}

/** Any type. */
export type Type =
  | Primitive
  | ClassType
  | TypeVariable
  | { readonly kind: 'array'; readonly element: Type }
  | { readonly kind: 'wildcard'; readonly upper: Type; readonly lower?: Type }
  | { readonly kind: 'null' }
  /** A class that is neither in the sources nor in the library's tables. */
  | { readonly kind: 'missing'; readonly name: string }
  /** A type argument that is not inferred yet. It fits any reference type. */
  | { readonly kind: 'open' };

/** Types for type variables. */
export type Bindings = ReadonlyMap<TypeVariable, Type>;

const primitive = (name: PrimitiveName): Primitive => ({ kind: 'primitive', name });

/** The primitive types by name. */
export const PRIMITIVES: Readonly<Record<PrimitiveName, Primitive>> = {
  boolean: primitive('boolean'),
  byte: primitive('byte'),
  short: primitive('short'),
  char: primitive('char'),
  int: primitive('int'),
  long: primitive('long'),
  float: primitive('float'),
  double: primitive('double'),
  void: primitive('void'),
};

export const { boolean: BOOLEAN, byte: BYTE, short: SHORT, char: CHAR, int: INT } = PRIMITIVES;
export const { long: LONG, float: FLOAT, double: DOUBLE, void: VOID } = PRIMITIVES;
export const NULL: Type = { kind: 'null' };
export const OPEN: Type = { kind: 'open' };

/** The class in which each primitive is boxed. */
export const BOXES: ReadonlyMap<Type, string> = new Map([
  [BOOLEAN, 'java.lang.Boolean'],
  [BYTE, 'java.lang.Byte'],
  [SHORT, 'java.lang.Short'],
  [CHAR, 'java.lang.Character'],
  [INT, 'java.lang.Integer'],
  [LONG, 'java.lang.Long'],
  [FLOAT, 'java.lang.Float'],
  [DOUBLE, 'java.lang.Double'],
]);

const UNBOXED = new Map([...BOXES].map(([type, name]) => [name, type as Primitive]));

export const arrayOf = (element: Type): Type => ({ kind: 'array', element });

/** The type of an array's elements. Any other type is given back. */
export const elementOf = (type: Type): Type => (type.kind === 'array' ? type.element : type);

export const classType = (symbol: ClassSymbol, typeArguments: readonly Type[] = []): ClassType => ({
  kind: 'class',
  symbol,
  arguments: typeArguments,
});

export const isClass = (type: Type, name: string): boolean => type.kind === 'class' && type.symbol.name === name;
export const isString = (type: Type): boolean => isClass(type, 'java.lang.String');
export const isObject = (type: Type): boolean => isClass(type, 'java.lang.Object');
export const isBigInteger = (type: Type): boolean => isClass(type, 'java.math.BigInteger');
export const isReference = (type: Type): boolean => type.kind !== 'primitive';
export const isFloating = (type: Type): boolean => type === FLOAT || type === DOUBLE;
export const isNumeric = (type: Type): boolean => type.kind === 'primitive' && type !== BOOLEAN && type !== VOID;
export const isRaw = (type: ClassType): boolean => type.arguments.length < type.symbol.typeParameters.length;

/** The primitive that a type is, or that it boxes. */
export function unboxed(type: Type): Primitive | undefined {
  if (type.kind === 'variable') return unboxed(type.bounds()[0]);
  return type.kind === 'primitive' ? type : type.kind === 'class' ? UNBOXED.get(type.symbol.name) : undefined;
}

/** The type of a value that is read through `type`: a wildcard stands for its bound. */
export const upperBound = (type: Type): Type => (type.kind === 'wildcard' ? upperBound(type.upper) : type);

/** JLS 4.6. */
export function erase(type: Type): Type {
  switch (type.kind) {
    case 'class':
      return type.arguments.length > 0 ? classType(type.symbol) : type;
    case 'array':
      return arrayOf(erase(type.element));
    case 'variable':
      return erase(type.bounds()[0]);
    case 'wildcard':
      return erase(type.upper);
    default:
      return type;
  }
}

/** Puts types in the place of type variables. */
export function substitute(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  switch (type.kind) {
    case 'variable':
      return bindings.get(type) ?? type;
    case 'array':
      return arrayOf(upperBound(substitute(type.element, bindings)));
    case 'class':
      return { ...type, arguments: type.arguments.map((argument) => substitute(argument, bindings)) };
    case 'wildcard': {
      const lower = type.lower && substitute(type.lower, bindings);
      const upper = upperBound(substitute(type.upper, bindings));
      return { kind: 'wildcard', upper, lower: lower?.kind === 'wildcard' ? (lower.lower ?? lower.upper) : lower };
    }
    default:
      return type;
  }
}

/** A type and all that it is made of. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'array':
      return [type, ...partsOf(type.element)];
    case 'class':
      return [type, ...type.arguments.flatMap(partsOf)];
    case 'wildcard':
      return partsOf(type.lower ?? type.upper);
    default:
      return [type];
  }
}

export const isOpen = (type: Type): boolean => partsOf(type).includes(OPEN);

/** The erased type as Java writes it, such as `java.lang.String[]`. */
export function qualifiedName(type: Type): string {
  const erased = erase(type);
  if (erased.kind === 'array') return `${qualifiedName(erased.element)}[]`;
  return erased.kind === 'class' ? erased.symbol.name : 'name' in erased ? erased.name : erased.kind;
}

/** The erased type with no package, such as `String[]`. */
export const simpleName = (type: Type): string => qualifiedName(type).replace(/.*\./, '');

export const haveSameErasure = (a: Type, b: Type): boolean => qualifiedName(a) === qualifiedName(b);
