// The Java files with only what is translated, for javac to compile without the rest of the user's project.
import type { Program } from '../lower/program.js';
import { Obstacle } from '../obstacle.js';
import type { Import, Unit } from '../parse/tree.js';
import type { ReducedSource } from '../report.js';
import type { ClassSymbol } from '../resolve/symbols.js';
import { isSynthetic } from '../resolve/synthetic.js';
import { EditedText } from './edited-text.js';
import { ReducedClass, isKept } from './reduced-class.js';

const outermost = (symbol: ClassSymbol): ClassSymbol => (symbol.outer ? outermost(symbol.outer) : symbol);

/** Reduces the files of one translation, and reduces them further where javac complains. */
export class Reduction {
  readonly #refusedImports = new Set<Import>();

  constructor(private readonly program: Program) {}

  sources(): ReducedSource[] {
    return this.program.layout.units.map((unit) => this.#reduced(unit));
  }

  leaveOut(file: string, line: number, reason: string): boolean {
    const { layout, selection, shortfall } = this.program;
    const unit = layout.units.find(({ path }) => path === file);
    if (!unit) return false;
    const imports = unit.imports.filter((each) => each.line === line);
    imports.forEach((each) => this.#refusedImports.add(each));
    const lineAt = (offset: number): number => unit.text.slice(0, offset).split(/\r\n?|\n/).length;
    const members = [...selection.members.keys()].filter(
      ({ owner, declaration }) =>
        owner.unit === unit &&
        !owner.isLocal &&
        !isSynthetic(declaration) &&
        lineAt(declaration.start) <= line &&
        line <= lineAt(declaration.end),
    );
    const kept = members.filter((member) => isKept(member, this.program));
    kept.forEach((member) => shortfall.add(member, new Obstacle(reason)));
    return imports.length + kept.length > 0;
  }

  #reduced(unit: Unit): ReducedSource {
    const text = new EditedText(unit.text);
    const classes = new Set([...this.program.selection.classes].filter((each) => each.unit === unit).map(outermost));
    text.dropAnnotations();
    if (unit.imports.some(({ name }) => name.startsWith('lombok')))
      text.replaceAll(/\bval(?=\s+[\w$]+\s*[=:])/g, 'var');
    text.replaceAll(/^\uFEFF/g, '');
    for (const written of unit.classes) {
      const symbol = [...classes].find((each) => each.written === written);
      if (symbol) new ReducedClass(symbol, text, this.program).reduce();
      else text.replace(written);
    }
    this.#reduceImports(unit, text, [...classes][0]);
    const main = unit.classes.findLast(({ modifiers }) => modifiers.has('public')) ?? unit.classes[0];
    return { path: unit.path, fileName: `${main.name}.java`, text: `${text}` };
  }

  /** Keeps the imports that are still used and will be found, and gives pasted code those that it implies. */
  #reduceImports(unit: Unit, text: EditedText, { scope }: ClassSymbol): void {
    const written = (each: Import): string =>
      `import ${each.isStatic ? 'static ' : ''}${each.name}${each.isWildcard ? '.*' : ''};`;
    const isAtHand = (symbol: ClassSymbol): boolean =>
      symbol.isLibrary ||
      [...this.program.selection.classes].some((each) => `${each.name}.`.startsWith(`${symbol.name}.`));
    const classNamed = (name: string): ClassSymbol | undefined => {
      const type = scope.namedType(name);
      return type.kind === 'class' && isAtHand(type.symbol) ? type.symbol : undefined;
    };
    unit.imports.forEach((each) => text.replace(each));
    const words = text.words();
    const isNeeded = ({ name, isStatic, isWildcard }: Import): boolean => {
      if (!isWildcard && !words.has(name.replace(/.*\./, ''))) return false;
      if (isWildcard && !isStatic)
        return [...words].some((word) => /^[A-Z]/.test(word) && classNamed(`${name}.${word}`));
      return !!classNamed(isStatic && !isWildcard ? name.replace(/\.[^.]*$/, '') : name);
    };
    for (const each of unit.imports) {
      if (!this.#refusedImports.has(each) && isNeeded(each)) text.insert(each.start, written(each));
    }
    if (!unit.isSnippet) return;
    const implied = [...words].filter((word) => /^[A-Z]/.test(word)).map(classNamed);
    text.prepend(implied.map((symbol) => (symbol?.isLibrary ? `import ${symbol.name}; ` : '')).join(''));
  }
}
