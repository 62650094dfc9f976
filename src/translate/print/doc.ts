// Prettier's line breaker. The rest of this folder describes code to it in the shapes that Prettier itself would choose.
import { builders, printer, utils } from 'prettier/doc';

/** Text with the places where it may break. */
export type Doc = builders.Doc;

export const { align, breakParent, conditionalGroup, fill, group, hardline, ifBreak, indent, indentIfBreak } = builders;
export const { join, line, lineSuffix, softline } = builders;
export const { willBreak } = utils;

/** The width of a line, and of one step of indentation. */
export const WIDTH = 120;
export const STEP = 2;

/** Breaks the lines. */
export const render = (doc: Doc, printWidth = WIDTH): string =>
  printer.printDocToString(doc, { printWidth, tabWidth: STEP, useTabs: false }).formatted;

/** Content that goes on lines of its own if the group around it breaks. */
export const indented = (content: Doc, edge: Doc = softline): Doc => [indent([edge, content]), edge];

/** Items with commas between them, and after the last if they break. */
export const commaList = (items: Doc[]): Doc => [join([',', line], items), ifBreak(',')];
