// The door to this stage: selected members go in, and the tree of each module comes out.
import type { Unit } from '../parse/tree.js';
import type * as Js from '../print/tree.js';
import { lowerClass } from './classes/classes.js';
import { ClassContext } from './classes/context.js';
import { isWrittenAsClass } from './classes/interfaces.js';
import { lowerExpression } from './code/expressions.js';
import { lowerStatements } from './code/statements.js';
import { ModuleNames } from './module-names.js';
import type { Lowering, Program } from './program.js';

export const LOWERING: Lowering = {
  expression: lowerExpression,
  statements: lowerStatements,
  localClass: (symbol, frame) => lowerClass(new ClassContext(symbol, frame.program, frame.module, frame)),
};

function lowerModule(module: ModuleNames, program: Program): Js.Module {
  const { layout } = program;
  const { unit } = module;
  const home = layout.homeOf(unit);
  if (home !== unit) {
    const moved = [...layout.classesOf(home)].filter(([symbol]) => symbol.unit === unit);
    const names = moved.map(([symbol, name]) => ({
      name,
      alias: symbol.outer || symbol.written.name === name ? undefined : symbol.written.name,
      isType: !isWrittenAsClass(symbol, program),
    }));
    const comments = [
      ...unit.comments,
      '// These stand beside their base class, whose module needs them as much as they need it.',
    ];
    return { comments, imports: [{ from: module.pathTo(home), isReexport: true, names }], statements: [] };
  }
  const classes = [...layout.classesOf(unit).keys()].map((symbol) =>
    lowerClass(new ClassContext(symbol, program, module)),
  );
  return { comments: unit.comments, imports: module.imports, statements: [...module.preamble, ...classes] };
}

/**
 * Writes every module. Writing shows things that change what is written: a member with no row, a variable that hides an
 * import, or modules that import each other. It is then done again, which seldom takes more than two rounds.
 */
export function lower(program: Program): Map<Unit, Js.Module> {
  for (;;) {
    program.mustRepeat = false;
    program.putOff.clear();
    program.notes.clear();
    const names = program.layout.units.map((unit) => new ModuleNames(unit, program.layout));
    const modules = new Map(names.map((module) => [module.unit, lowerModule(module, program)]));
    const hasMoved = program.layout.learn(new Map(names.map(({ unit, dependencies }) => [unit, dependencies])));
    if (!hasMoved && !program.mustRepeat) return modules;
  }
}
