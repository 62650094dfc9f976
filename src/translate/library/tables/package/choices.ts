// Rows that choose by the use, which the generated table and the hand-written ones share.
import type { Row, Rule, Template, Use } from '../../rows.js';
import { libraryClass } from '../../signatures.js';
import { refused } from '../shorthands.js';

/** For a member that Java has and this package lacks, where a supertype's row would otherwise be used. */
export const absent: Row = refused('jca-ts does not have it. See "Differences from Java" in the manual');

function isAmong(type: string, types: readonly string[]): boolean {
  const { superclass, interfaces = [] } = libraryClass(type) ?? {};
  return types.includes(type) || [superclass, ...interfaces].some((parent) => parent && isAmong(parent.name, types));
}

/** For a member that takes fewer types at `position` than Java's does. `types` has spaces between them. */
export function only(position: number, types: string, row: Row): Row {
  return (use) => {
    const { type } = use.arguments[position];
    if (type === 'null' || isAmong(type, types.split(' '))) return typeof row === 'function' ? row(use) : row;
    const names = types.split(' ').map((name) => name.slice(name.lastIndexOf('.') + 1));
    return { refusal: `Argument ${position + 1} is declared as ${type}, and jca-ts takes ${names.join(' or ')} there` };
  };
}

/** For a `char[]` that becomes a string, and that may also be null. */
export function orNullPassword(rule: Rule & { readonly to: Template }): (use: Use) => Rule {
  return (use) => ({
    ...rule,
    to: rule.to.replace(/\$(\d)\.join\(''\)/g, (joined, position: string) => {
      const { type, mayBeNull } = use.arguments[Number(position)];
      if (type === 'null') return 'null';
      return mayBeNull ? `$${position}?.join('') ?? null` : joined;
    }),
  });
}
