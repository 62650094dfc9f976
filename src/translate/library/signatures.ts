import type { ClassDeclaration } from '../parse/tree.js';
import { GENERATED } from './signatures/generated.js';
import { HAND_WRITTEN } from './signatures/hand-written.js';
import { readClass } from './signatures/notation.js';

const texts = new Map(Object.entries({ ...GENERATED, ...HAND_WRITTEN }));
const classes = new Map<string, ClassDeclaration>();

/**
 * A class of Java's library, such as `java.util.Map.Entry`, with its own public and protected members. Every type name in it is
 * qualified, every modifier is spelled out, and its supertypes are known too.
 */
export function libraryClass(qualifiedName: string): ClassDeclaration | undefined {
  const text = texts.get(qualifiedName);
  if (text !== undefined && !classes.has(qualifiedName)) classes.set(qualifiedName, readClass(qualifiedName, text));
  return classes.get(qualifiedName);
}

/** The names that `libraryClass` knows. */
export function libraryClassNames(): readonly string[] {
  return [...texts.keys()];
}
