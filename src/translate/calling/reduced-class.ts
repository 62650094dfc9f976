// Cuts one class down to its translated members, in a way that javac accepts.
import type { Program } from '../lower/program.js';
import type * as Syntax from '../parse/tree.js';
import { lombokAnnotation } from '../resolve/lombok.js';
import { sameSignatureIn } from '../resolve/relations.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../resolve/symbols.js';
import { isSynthetic } from '../resolve/synthetic.js';
import { type Type, partsOf, qualifiedName } from '../resolve/types.js';
import type { EditedText, Span } from './edited-text.js';
import { memberText, statementText, typeText } from './lombok-text.js';

const SNEAKY_THROW =
  'private static <T extends Throwable> RuntimeException sneakyThrow$(Throwable e) throws T { throw (T) e; }';

const zeroOf = (type: Type): string =>
  type.kind !== 'primitive' ? `(${qualifiedName(type)}) null` : type.name === 'boolean' ? 'false' : `(${type.name}) 0`;

/** Whether a member stays. */
export const isKept = (member: MemberSymbol, { selection, shortfall }: Program): boolean =>
  selection.members.has(member) && !shortfall.causeOf(member);

/** Reduces a class and its member classes. */
export class ReducedClass {
  readonly #written: Syntax.ClassDeclaration;
  readonly #added = new Set<string>();

  constructor(
    private readonly symbol: ClassSymbol,
    private readonly text: EditedText,
    private readonly program: Program,
  ) {
    this.#written = symbol.written;
  }

  /** Whether it is the class that the parser put around pasted members, which has no text of its own. */
  get #isWrapper(): boolean {
    const { name, start, end } = this.#written;
    return name === 'Snippet' && !/\b(class|interface|enum|record)\s+Snippet\b/.test(this.text.code.slice(start, end));
  }

  reduce(): void {
    const { symbol, text, program } = this;
    if (!this.#holdsSelected(symbol)) return text.replace(this.#written);
    if (isSynthetic(this.#written)) return;
    if (this.#isWrapper) text.insert(this.#firstMember, 'public class Snippet { ');
    else this.#reduceHeader();
    for (const inner of symbol.memberClasses) new ReducedClass(inner, text, program).reduce();
    for (const { written, members } of symbol.memberClasses.filter((inner) => this.#holdsSelected(inner))) {
      if (!isSynthetic(written)) continue;
      const texts = members.flatMap((member) =>
        isKept(member, program) ? memberText(member.declaration, written) : [],
      );
      this.#added.add(`public static class ${written.name} { ${texts.join(' ')} }`);
    }
    for (const member of symbol.members) {
      if (isSynthetic(member.declaration)) this.#writeOut(member);
      else if (this.#stays(member)) this.#keep(member);
      else this.#drop(member);
    }
    const isConstructible = symbol.constructors.some((each) => this.#stays(each));
    if (this.#written.form === 'class' && !isConstructible) this.#added.add(this.#idleConstructor());
    const added = this.#added.size > 0 ? `; ${[...this.#added].join(' ')}` : '';
    if (this.#isWrapper) text.insert(Math.max(...this.#written.members.map(({ end }) => end)), `${added} }`);
    else text.insert(this.#written.end - 1, added);
  }

  get #firstMember(): number {
    return Math.min(...this.#written.members.map(({ start }) => start));
  }

  #holdsSelected(symbol: ClassSymbol): boolean {
    return this.program.selection.classes.has(symbol) || symbol.memberClasses.some((each) => this.#holdsSelected(each));
  }

  /** An enum that lacks a constant keeps the bare names of all, and so no constructor. */
  #stays(member: MemberSymbol): boolean {
    const { symbol, program } = this;
    const makesConstants = member.declaration.kind === 'constant' || (symbol.isEnum && member.name === 'new');
    const constants = makesConstants ? symbol.members.filter(({ declaration }) => declaration.kind === 'constant') : [];
    return [member, ...constants].every((each) => isKept(each, program));
  }

  /** Whether javac will find every class that a type names. */
  #isKnown(type: Type): boolean {
    return partsOf(type).every((part) =>
      part.kind === 'class' ? part.symbol.isLibrary || this.#holdsSelected(part.symbol) : part.kind !== 'missing',
    );
  }

  /** Leaves out the supertypes that javac would not find, and `sealed`, whose subclasses may be gone. */
  #reduceHeader(): void {
    const { symbol, text } = this;
    const { start, superclass, interfaces } = this.#written;
    const end = text.find(/\{/, start);
    const known = (types: readonly Syntax.NamedType[], keyword: string): string => {
      const names = types
        .filter(({ name }) => this.#isKnown(symbol.scope.namedType(name)))
        .map((type) => (this.#isKnown(symbol.scope.type(type)) ? typeText(type) : type.name));
      return names.length > 0 ? ` ${keyword} ${names} ` : '';
    };
    const supertypes =
      known(superclass ? [superclass] : [], 'extends') +
      known(interfaces, symbol.isInterface ? 'extends' : 'implements');
    text.replaceAll(/\b(non-)?sealed\b/g, '', { start, end });
    text.replace({ start: text.find(/\b(extends|implements|permits)\b|\{/, start), end }, supertypes);
  }

  #writeOut(member: MemberSymbol): void {
    const isJavacs = this.#written.form === 'record' || (this.symbol.isEnum && /^value(s|Of)$/.test(member.name));
    if (!isJavacs && this.#stays(member)) this.#added.add(memberText(member.declaration, this.#written));
  }

  #keep(member: MemberSymbol): void {
    const { text } = this;
    const { declaration } = member;
    if (declaration.kind === 'initializer' || declaration.kind === 'constant') return;
    const isMadeStatic = lombokAnnotation(this.#written, 'UtilityClass', this.symbol.unit!) && member.isStatic;
    const head = { start: declaration.start, end: text.find(/[(=;]/, this.#afterAnnotations(declaration)) };
    if (isMadeStatic && !/\bstatic\b/.test(text.code.slice(head.start, head.end))) text.insert(head.start, 'static ');
    // What set a blank final may be gone.
    if (declaration.kind === 'field' && !declaration.initializer) text.replaceAll(/\bfinal\b/g, '', head);
    if (member.kind === 'method') this.#keepMethod(member);
  }

  #afterAnnotations({ start, annotations }: Syntax.Declaration): number {
    return Math.max(start, ...annotations.map(({ end }) => end));
  }

  #keepMethod(method: MethodSymbol): void {
    const { text } = this;
    const { body, start, end, result, name, parameters } = method.declaration;
    if (body?.start === start) {
      // The parser made this method of pasted statements.
      const signature = `${typeText(result)} ${name}(${parameters.map((each) => `${typeText(each.type)} ${each.name}`)})`;
      text.insert(start, `public static ${signature} throws Throwable { `);
      return text.insert(end, ' }');
    }
    this.#reduceThrows(method);
    if (!body) return;
    const [first] = body.statements;
    const opening = first?.kind === 'constructorCall' ? first.end : body.start + 1;
    text.insert(opening, body.statements.filter(isSynthetic).map(statementText).join(' '));
    if (lombokAnnotation(method.declaration, 'SneakyThrows', this.symbol.unit!)) {
      text.insert(opening, 'try {');
      text.insert(body.end - 1, '} catch (Throwable thrown$) { throw sneakyThrow$(thrown$); }');
      this.#added.add(SNEAKY_THROW);
    }
  }

  /** No translated code can throw an exception whose class is not at hand. */
  #reduceThrows({ declaration, scope }: MethodSymbol): void {
    const { text } = this;
    const start = text.find(/\bthrows\b|[{;]/, declaration.start);
    const clause: Span = { start, end: text.find(/[{;]/, start) };
    const names = text.code.slice(start + 'throws'.length, clause.end).match(/[^\s,]+/g) ?? [];
    const known = names.filter((name) => this.#isKnown(scope.namedType(name)));
    text.replace(clause, known.length > 0 ? `throws ${known} ` : '');
  }

  #drop(member: MemberSymbol): void {
    const { symbol, text } = this;
    const { declaration } = member;
    if (declaration.kind === 'constant') return text.replace(declaration, declaration.name);
    if (member.kind === 'method' && this.#implementsKept(member)) {
      const { body } = member.declaration;
      this.#reduceThrows(member);
      return body && text.replace(body, '{ throw new UnsupportedOperationException(); }');
    }
    // The fields of `int a = 1, b = other();` share their text.
    const sharesText = symbol.members.some((each) => each.declaration.end === declaration.end && this.#stays(each));
    if (!sharesText) text.replace(declaration);
    else if (member.kind === 'field' && declaration.kind === 'field' && declaration.initializer) {
      text.replace(declaration.initializer, zeroOf(member.type));
    }
  }

  /** Whether the class would lack an abstract method without this one. */
  #implementsKept(method: MethodSymbol): boolean {
    if (method.isStatic || method.isConstructor) return false;
    if (![method.result, ...method.parameters].every((type) => this.#isKnown(type))) return false;
    return sameSignatureIn(this.symbol, method).some(
      (each) => each !== method && each.isAbstract && (each.owner.isLibrary || isKept(each, this.program)),
    );
  }

  /** A class with no constructor would get one from javac, which calls one that its superclass may lack. */
  #idleConstructor(): string {
    const inherited = this.symbol.superclass?.constructors.find(
      (each) => !each.isPrivate && (each.owner.isLibrary || isKept(each, this.program)),
    );
    return `protected ${this.#written.name}() throws Throwable { super(${inherited?.parameters.map(zeroOf) ?? ''}); }`;
  }
}
