// What Java's library becomes. A member with no row is refused.
//
// Values have one form everywhere:
//
// | Java                                       | TypeScript                                                      |
// | ------------------------------------------ | --------------------------------------------------------------- |
// | `int`, `short`, `float`, `double`          | `number`                                                        |
// | `byte`                                     | a `number` from -128 to 255, of which the low eight bits count  |
// | `long`, `Long`, `BigInteger`               | `bigint`                                                        |
// | `char`                                     | a `string` of one code unit                                     |
// | `Integer`, `Boolean`, `String`             | `number`, `boolean`, `string`                                   |
// | `Byte`, `Short`, `Character`, `Float`, `Double` | objects of those names, so that an `Object` keeps its class |
// | `byte[]`, `short[]`, `int[]`, `long[]`     | `Uint8Array`, `Int16Array`, `Int32Array`, `BigInt64Array`       |
// | `float[]`, `double[]`                      | `Float32Array`, `Float64Array`                                  |
// | other arrays, `char[]` among them          | JavaScript's arrays                                             |
// | `Object`                                   | `unknown`                                                       |
// | `Class`                                    | the class itself                                                |
// | `Function`, `Comparator` and their kin     | functions                                                       |
import type { Constant } from '../parse/tree.js';

/**
 * A TypeScript expression, such as `substring($this, $0, $1)`. It may hold names, literals, arrays, calls, `new`, spreads
 * and operators, but no function.
 *
 * - `$this` is the receiver, `$0` the first argument, and `$all` all of them. Each is evaluated once and in Java's order,
 *   wherever and however often it stands. The varargs are one array, which `...$1` spreads.
 * - `$class1` is the class that argument 1 names (see `Argument.namesClass`).
 * - `$android` and `$bc` are the module's own `AndroidProvider` and `BouncyCastleProvider`, which are not installed.
 * - A name is an export of `jca-ts/util`, unless it starts with one of `ENTRY_POINTS` or with `js.`, for a global.
 * - A call of a generic method, or a generic class's `new`, may end its name in `<>`, which takes Java's type arguments.
 */
export type Template = string;

/** The prefixes of names in templates, as in `jca.Cipher`. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  jca: 'jca-ts',
  android: 'jca-ts/android',
  asn1: 'jca-ts/asn1',
  bc: 'jca-ts/bc',
  codec: 'jca-ts/commons-codec',
  lightweight: 'jca-ts/lightweight',
  node: 'jca-ts/node',
  util: 'jca-ts/util',
};

/** What a member becomes. */
export interface Rule {
  /** By default, the member of the same name on the receiver or on the class's `as`, with the same arguments. */
  readonly to?: Template;
  /** The result's type in TypeScript includes `null`. */
  readonly nullable?: boolean;
  /** The arguments whose type in TypeScript includes `null`. Any other is passed with a `!`, and may still be null. */
  readonly takesNull?: readonly number[];
  /** The bounds of an `int` result. A length counts as far from overflow. */
  readonly range?: 'length' | readonly [min: number, max: number];
  /** It changes nothing outside its result, reads nothing that changes, and cannot throw unless it is given null. */
  readonly inert?: boolean;
  /** Its `Object` arguments are only printed. A `BigInteger` among them is passed as `boxBigInteger(n)`. */
  readonly formats?: boolean;
  /** What it reaches outside the program. `jca-ts check` will not call it. */
  readonly reaches?: 'files' | 'process';
  /** What the user should know, such as that the default charset is taken to be UTF-8. */
  readonly note?: string;
}

/** What is known of an argument as it was written, before it is converted to the parameter's type. */
export interface Argument {
  /** Its erased type, such as `int`, `byte[]` or `java.lang.String`. */
  readonly type: string;
  readonly constant?: Constant;
  /** The library's static field that it names, such as `java.nio.charset.StandardCharsets.UTF_8`. */
  readonly field?: string;
  readonly mayBeNull: boolean;
  /** Whether it is the name of a class in the sources, as a constant or as `X.class.getName()`. */
  readonly namesClass: boolean;
}

/** One use of a member. */
export interface Use {
  readonly receiver?: Argument;
  /** Varargs are listed one by one. */
  readonly arguments: readonly Argument[];
  /** Whether the file is translated for Android. */
  readonly isAndroid: boolean;
  /** Whether a class of the sources extends `Provider`, so that any algorithm may be there. */
  readonly hasOwnProvider?: boolean;
  /** Whether the sources put a provider before the platform's. */
  readonly insertsProvider?: boolean;
}

/** A member's row. A function chooses by the use, and may refuse with the cause and a way on. */
export type Row = Template | Rule | ((use: Use) => Template | Rule | { readonly refusal: string });

/** A method that TypeScript's base class calls, and that passes the call on to Java's overloads. */
export interface Bridge {
  /** It is added to a class that declares one of these keys of `overrides`, unless that has a method of its name. */
  readonly when: readonly string[];
  readonly name: string;
  /** Names and types. In a type, only names with a prefix are imported: `jca.Key | null`. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly result: string;
  /** Here `$this` is `this`, `$super` is `super`, and `$0` the first parameter. */
  readonly body: Template;
}

/**
 * What a class becomes. A member's key is its name with the simple names of its erased parameters, as in
 * `copyOf(byte[],int)`, `add(Object)`, `format(String,Object[])` or `new(String)`. A name alone stands for a field, or for
 * every overload that has no key of its own. A subclass uses the rows of its supertypes, but for `new`.
 */
export interface ClassRow {
  /**
   * The type of its instances, named as in a template, or `string`, `number`, `bigint`, `boolean` or `unknown`. It takes
   * Java's type arguments. Without it, only static members can be used, by default on `jca-ts/util`'s class of that name.
   */
  readonly as?: string;
  /**
   * `type` if `as` does not work with `instanceof`, `plain` if it takes no type arguments although Java's class does, and
   * `function` for an interface whose instances are plain functions. That one needs no `as`, and no row for its method.
   */
  readonly is?: readonly ('type' | 'plain' | 'function')[];
  /** The keys that follow the default `Rule`, with spaces between them. */
  readonly same?: string;
  readonly members?: Readonly<Record<string, Row>>;
  /**
   * Present if a translated class may extend or implement this one. It gives the TypeScript name of each method that may be
   * overridden, with a `?` after it if the result may be null. A name with a `+` before it is not in the base class, and
   * is reached by a bridge.
   */
  readonly overrides?: Readonly<Record<string, string>>;
  readonly bridges?: readonly Bridge[];
}

/** Rows by the qualified name of their class, with dots for nested classes: `java.util.Map.Entry`. */
export type Table = Readonly<Record<string, ClassRow>>;
