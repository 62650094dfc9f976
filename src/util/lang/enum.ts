import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type JavaClass, knownName } from './class-names.js';
import { requireNonNull } from './objects.js';

/** `java.lang.Enum`: the base of a class whose instances are its static constants. */
export abstract class Enum {
  readonly #name: string;
  readonly #ordinal: number;

  /** Takes the constant's name, and its place among the constants. */
  constructor(name: string, ordinal: number) {
    this.#name = name;
    this.#ordinal = ordinal;
  }

  /** The name with which the constant was declared. */
  name(): string {
    return this.#name;
  }

  /** The place of the constant, from 0. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** The name, unless the enum overrides this. */
  toString(): string {
    return this.#name;
  }

  /** The difference of the ordinals. */
  compareTo(other: Enum): number {
    return this.#ordinal - other.#ordinal;
  }
}

/** The enum that declares a constant, which may have a subclass of its own. */
export function getDeclaringClass(constant: Enum): JavaClass {
  let type = constant.constructor;
  while (Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type);
  return type;
}

/**
 * Java's `valueOf(name)` of an enum with these constants.
 * @throws IllegalArgumentException if none has the name
 */
export function enumValueOf<T extends Enum>(values: readonly T[], name: string): T {
  requireNonNull(name, 'Name is null');
  const found = values.find((constant) => constant.name() === name);
  if (found) return found;
  const type = values.length > 0 ? getDeclaringClass(values[0]) : Enum;
  throw new IllegalArgumentException(`No enum constant ${(knownName(type) ?? type.name).replace(/\$/g, '.')}.${name}`);
}
