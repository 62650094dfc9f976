// Runs the stages: parse, resolve, select, lower, print.
import { callablesOf, classesOf } from './calling/callables.js';
import { Reduction } from './calling/reduction.js';
import { LOWERING, lower } from './lower/lower.js';
import { Program } from './lower/program.js';
import type { Parser } from './parse/parser.js';
import { print } from './print/print.js';
import type { Callable, CallableClass, FullTranslation, Source, TranslateOptions } from './report.js';
import { memberReports, messagesOf } from './reporting.js';
import { Project } from './resolve/project.js';
import { cryptographicRoots, withMemberClasses } from './select/roots.js';
import { Selection } from './select/selection.js';
import { Shortfall } from './select/shortfall.js';

/** Translates Java files, and from the source path the members that they reach. */
export function translateWith(parser: Parser, sources: readonly Source[], options: TranslateOptions): FullTranslation {
  const project = new Project(parser, options.sourcePath);
  const classes = withMemberClasses(sources.flatMap((source) => project.add(source))).filter(
    ({ written }) => written.form !== 'annotation',
  );
  const selection = options.cryptoOnly
    ? new Selection([], cryptographicRoots(classes))
    : new Selection(
        classes,
        classes.flatMap(({ members }) => members),
      );
  const program = new Program(selection, new Shortfall(selection), options, LOWERING);
  const language = options.js ? 'js' : 'ts';
  const files = [...lower(program)].map(([unit, module]) => ({
    path: `${program.layout.pathOf(unit)}.${language}`,
    source: unit.path,
    code: print(module, language),
  }));
  const reduction = new Reduction(program);
  return {
    files,
    members: memberReports(program),
    messages: [...project.messages, ...messagesOf(program)],
    get callables(): readonly Callable[] {
      return callablesOf(program, language);
    },
    get classes(): readonly CallableClass[] {
      return classesOf(program, language);
    },
    reducedSources: () => reduction.sources(),
    leaveOut: (file, line, reason) => reduction.leaveOut(file, line, reason),
  };
}
