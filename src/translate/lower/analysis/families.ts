import { sameSignatureIn } from '../../resolve/relations.js';
import type { MethodSymbol } from '../../resolve/symbols.js';
import type { Selection } from '../../select/selection.js';

/** Methods that override one another, near or far. They share a name and the types that may be null. */
export type Family = readonly MethodSymbol[];

/** Sorts the selected methods into families. A method of the library is in the family of each that overrides it. */
export class Families {
  readonly #families = new Map<MethodSymbol, MethodSymbol[]>();

  constructor(selection: Selection) {
    for (const symbol of selection.classes) {
      for (const method of [...symbol.ancestors].flatMap((each) => selection.membersOf(each))) {
        if (method.kind === 'method') sameSignatureIn(symbol, method).forEach((other) => this.#join(method, other));
      }
    }
  }

  of(method: MethodSymbol): Family {
    return this.#find(method);
  }

  #find(method: MethodSymbol): MethodSymbol[] {
    if (!this.#families.has(method)) this.#families.set(method, [method]);
    return this.#families.get(method)!;
  }

  #join(method: MethodSymbol, other: MethodSymbol): void {
    const family = this.#find(method);
    if (family.includes(other)) return;
    for (const each of other.owner.isLibrary ? [other] : this.#find(other)) {
      family.push(each);
      if (!each.owner.isLibrary) this.#families.set(each, family);
    }
  }
}
