// The obstacles that resolving meets in many places.
import { Obstacle } from '../obstacle.js';
import type { Unit } from '../parse/tree.js';
import { snippetCandidates } from './project.js';
import { type Type, partsOf } from './types.js';

/** For Java that javac would refuse too, or that is misread here. */
export const notUnderstood = (what: string): Obstacle =>
  new Obstacle(`${what}. Check that the file compiles, and spell out the types if it does`);

/** For a class that was not found. */
export function missingClass(name: string, unit?: Unit): Obstacle {
  if (name.includes('<')) return new Obstacle(`The type ${name} is not translated outside its outer class. Use var`);
  const candidates = unit?.isSnippet ? snippetCandidates(name) : [];
  if (candidates.length > 1) {
    return new Obstacle(`${name} could be ${candidates.join(' or ')}. Add the import that you mean`);
  }
  if (/^(javax?|android|androidx|sun|org\.(bouncy|spongy)castle)\./.test(name)) {
    return new Obstacle(`${name} has no translation. Port this member by hand`);
  }
  return new Obstacle(`${name} is not known. If you have its source, name its folder with --source-path`);
}

/** Gives `type` if all of it was found. */
export function known(type: Type, unit?: Unit): Type {
  const missing = partsOf(type).find((part) => part.kind === 'missing');
  if (missing) throw missingClass(missing.name, unit);
  return type;
}
