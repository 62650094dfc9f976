// Which module each class is in, and which classes are ready when a module's own code runs.
import type { Unit } from '../parse/tree.js';
import type { ClassSymbol } from '../resolve/symbols.js';
import type { Selection } from '../select/selection.js';
import { allowedTypeName, unusedName } from './member-names.js';

/**
 * Each Java file is a module. But a class cannot extend one whose module imports its own, since either may be loaded first.
 * Such a file's classes move in with their base, and its own module exports them from there.
 */
export class Layout {
  readonly #homes = new Map<Unit, Unit>();
  readonly #imports = new Map<Unit, Set<Unit>>();
  readonly #paths = new Map<Unit, string>();
  #ordered = new Map<Unit, Map<ClassSymbol, string>>();

  constructor(private readonly selection: Selection) {
    const taken = new Set<string>();
    for (const { unit } of selection.classes) {
      if (this.#paths.has(unit!)) continue;
      const stem = /([^/\\]+)\.java$/i.exec(unit!.path)?.[1];
      const first = unit!.classes.find(({ modifiers }) => modifiers.has('public')) ?? unit!.classes[0];
      const name = stem && /^[\p{L}\p{N}_$-]+$/u.test(stem) ? stem : first.name;
      const path = unusedName([...unit!.packageName.split('.').filter(Boolean), name].join('/'), (each) =>
        taken.has(each.toLowerCase()),
      );
      taken.add(path.toLowerCase());
      this.#paths.set(unit!, path);
    }
  }

  /** The files that give a module. */
  get units(): Unit[] {
    return [...this.#paths.keys()];
  }

  /** A module's place under the output folder, with no extension. */
  pathOf(unit: Unit): string {
    return this.#paths.get(unit)!;
  }

  /** The file whose module declares the classes of `unit`. */
  homeOf(unit: Unit): Unit {
    const home = this.#homes.get(unit);
    return home ? this.homeOf(home) : unit;
  }

  /** The classes that a module declares, bases first, with the names under which it exports them. */
  classesOf(home: Unit): ReadonlyMap<ClassSymbol, string> {
    if (this.#ordered.has(home)) return this.#ordered.get(home)!;
    const rank = ({ unit, written }: ClassSymbol): number =>
      (unit === home ? 0 : 1 + this.units.indexOf(unit!)) * 2 ** 32 + written.end;
    const own = [...this.selection.classes]
      .filter((symbol) => !symbol.isLocal && this.homeOf(symbol.unit!) === home)
      .sort((a, b) => rank(a) - rank(b));
    const names = new Map<ClassSymbol, string>();
    for (const symbol of [...own].sort((a, b) => +!!a.outer - +!!b.outer)) {
      const isTaken = (name: string): boolean => [...names.values()].includes(name);
      const name = allowedTypeName(symbol.written.name);
      names.set(symbol, unusedName(isTaken(name) && symbol.outer ? symbol.outer.written.name + name : name, isTaken));
    }
    const ordered = new Map<ClassSymbol, string>();
    for (const symbol of own) {
      const bases = [...symbol.ancestors]
        .filter((each) => names.has(each))
        .sort((a, b) => a.ancestors.size - b.ancestors.size);
      for (const each of bases) ordered.set(each, names.get(each)!);
    }
    this.#ordered.set(home, ordered);
    return ordered;
  }

  /** The names of the classes that stay inside a module's methods, which no import may have. */
  localNamesOf(home: Unit): string[] {
    const locals = [...this.selection.classes].filter(({ isLocal, unit }) => isLocal && this.homeOf(unit!) === home);
    return locals.map(({ written }) => written.name);
  }

  exportNameOf(symbol: ClassSymbol): string {
    return this.classesOf(this.homeOf(symbol.unit!)).get(symbol)!;
  }

  /** Whether `other` has been declared when the static fields of `symbol` are set. */
  isReadyBefore(other: ClassSymbol, symbol: ClassSymbol): boolean {
    if (other === symbol || symbol.isLocal) return true;
    const [there, here] = [this.homeOf(other.unit!), this.homeOf(symbol.unit!)];
    if (there !== here) return !this.#reaches(there, here);
    const order = [...this.classesOf(here).keys()];
    return order.indexOf(other) < order.indexOf(symbol);
  }

  /** Learns which modules import values from which. Gives whether that changes what was laid out. */
  learn(imports: ReadonlyMap<Unit, ReadonlySet<Unit>>): boolean {
    const added = [...imports].flatMap(([from, targets]) =>
      [...targets].filter((to) => !this.#imports.get(from)?.has(to)).map((to) => [from, to]),
    );
    for (const [from, to] of added) this.#imports.set(from, (this.#imports.get(from) ?? new Set()).add(to));
    if (!added.some(([from, to]) => this.#reaches(to, from))) return false;
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false;
      for (const symbol of this.selection.classes) {
        for (const base of symbol.isLocal ? [] : symbol.ancestors) {
          if (base.isLibrary) continue;
          const [here, there] = [this.homeOf(symbol.unit!), this.homeOf(base.unit!)];
          if (here === there || !this.#reaches(there, here) || !this.#reaches(here, there)) continue;
          this.#homes.set(here, there);
          hasMoved = true;
        }
      }
    }
    this.#ordered = new Map();
    return true;
  }

  #reaches(from: Unit, to: Unit): boolean {
    const reached = new Set([this.homeOf(from)]);
    for (const home of reached) {
      for (const [unit, targets] of this.#imports) {
        if (this.homeOf(unit) === home) targets.forEach((target) => reached.add(this.homeOf(target)));
      }
    }
    return reached.has(this.homeOf(to));
  }
}
