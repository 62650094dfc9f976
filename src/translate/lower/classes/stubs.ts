// What stands in the place of a member that is left out.
import type * as Js from '../../print/tree.js';
import type { MemberSymbol } from '../../resolve/symbols.js';
import { titleOf } from '../../select/shortfall.js';
import * as js from '../js.js';
import type { ClassContext } from './context.js';

/** The longest Java that is quoted whole. */
const MOST_LINES = 200;

/** A member's own comments. One that is left out also gets the reason and its Java, and one that needs such a member says so. */
export function commentsOf(member: MemberSymbol, { program: { shortfall } }: ClassContext): Js.Commented {
  const own = js.commentsOf(member.declaration);
  const cause = shortfall.causeOf(member);
  if (!cause) return own;
  if (!shortfall.isLeftOut(member))
    return { ...own, comments: [`// This needs ${titleOf(cause)}, which is left out.`, ...(own.comments ?? [])] };
  const { text } = member.owner.unit!;
  const { start, end } = member.declaration;
  const indent = /[ \t]*/y;
  indent.lastIndex = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
  const margin = indent.exec(text)![0];
  const lines = start === end ? [] : text.slice(start, end).split(/\r\n?|\n/, MOST_LINES);
  const java = lines.map((line) => `//   ${line.startsWith(margin) ? line.slice(margin.length) : line}`.trimEnd());
  return { ...own, comments: [`// Left out: ${shortfall.reasonFor(member)}.`, ...java, ...(own.comments ?? [])] };
}

/** The statement by which a left-out member fails. */
export function failure(member: MemberSymbol, { module }: ClassContext): Js.Statement {
  const title = titleOf(member);
  const message = `${title[0].toUpperCase()}${title.slice(1)} is not translated. The comment above it says why`;
  return { kind: 'throw', value: js.construct(module.library('UntranslatedError'), js.string(message)) };
}
