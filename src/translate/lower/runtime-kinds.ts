// What JavaScript can tell about a value's Java type at run time.
import { classIs, classRowOf, isFunctionType } from '../resolve/library-rules.js';
import type { ClassSymbol } from '../resolve/symbols.js';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, type Type } from '../resolve/types.js';

/** The typed array that holds each primitive. The others are in plain arrays. */
export const TYPED_ARRAYS: ReadonlyMap<Type, string> = new Map([
  [BYTE, 'Uint8Array'],
  [SHORT, 'Int16Array'],
  [INT, 'Int32Array'],
  [LONG, 'BigInt64Array'],
  [FLOAT, 'Float32Array'],
  [DOUBLE, 'Float64Array'],
]);

const TYPEOF = ['string', 'number', 'bigint', 'boolean'];

/** The types that hold strings, numbers or arrays as well as objects. */
const MIXED = /^java\.(lang\.(Object|CharSequence|Comparable|Number|Cloneable|Class)|io\.Serializable)$/;

/** How values of a type show: by `typeof`, as an array, by `instanceof`, as some other object, or as anything. */
export type Kind =
  | { readonly by: 'typeof' | 'array'; readonly tag: string }
  | { readonly by: 'class' | 'object'; readonly symbol: ClassSymbol }
  | { readonly by: 'nothing' };

export function primitiveTag(type: Type): string {
  return type === BOOLEAN ? 'boolean' : type === CHAR ? 'string' : type === LONG ? 'bigint' : 'number';
}

export function kindOf(type: Type): Kind {
  if (type.kind === 'primitive') return { by: 'typeof', tag: primitiveTag(type) };
  if (type.kind === 'array') return { by: 'array', tag: TYPED_ARRAYS.get(type.element) ?? 'Array' };
  if (type.kind === 'variable') return kindOf(type.bounds()[0]);
  if (type.kind !== 'class' || MIXED.test(type.symbol.name)) return { by: 'nothing' };
  if (isFunctionType(type)) return { by: 'typeof', tag: 'function' };
  const { symbol } = type;
  if (!symbol.isLibrary) return { by: symbol.isInterface ? 'object' : 'class', symbol };
  const name = classRowOf(symbol)?.as;
  if (!name || name === 'unknown') return { by: 'nothing' };
  return TYPEOF.includes(name)
    ? { by: 'typeof', tag: name }
    : { by: classIs(symbol, 'type') ? 'object' : 'class', symbol };
}

/**
 * Whether a test tells values of two kinds apart. Unless `isCertain`, an object that has both of two unrelated
 * interfaces, such as `PublicKey` and `PrivateKey`, is not reckoned with.
 */
export function areDistinct(a: Kind, b: Kind, isCertain: boolean): boolean {
  if (a.by === 'nothing' || b.by === 'nothing') return false;
  if ('tag' in a || 'tag' in b) return !('tag' in a && 'tag' in b && a.tag === b.tag);
  const [x, y] = [a.symbol, b.symbol];
  if ((a.by === 'object' && b.by === 'object') || x.ancestors.has(y) || y.ancestors.has(x)) return false;
  // Two of the library's classes may be one here.
  if (x.isLibrary && classRowOf(x)?.as === classRowOf(y)?.as) return false;
  const isClosed = ({ written }: ClassSymbol): boolean => written.modifiers.has('final') || written.form === 'record';
  return !isCertain || (!x.isInterface && !y.isInterface) || isClosed(x) || isClosed(y);
}

/** Whether JavaScript's `===` compares values of a type by their contents, where Java's `==` asks for the same object. */
export function isComparedByValue(type: Type): boolean {
  const kind = kindOf(type);
  const isBox = type.kind === 'class' && /^java\.lang\.(Byte|Short|Character|Float|Double)$/.test(type.symbol.name);
  return isBox || (kind.by === 'typeof' && kind.tag !== 'function');
}
