// Reads the expressions in the library's rows. `Template` in library/rows.ts describes them.
import type { Template } from '../library/rows.js';
import type * as Js from '../print/tree.js';
import * as js from './js.js';

const TOKEN =
  /\s*(<>|\.\.\.|\?\.|\?\?|[=!]==?|>>>|<<|>>|[<>]=|&&|\|\||\*\*|\d[\w.]*|[\w$]+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\S)/y;
const REGULAR_EXPRESSION = /\s*(\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\])+\/[a-z]*)/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b', 0: '\0' };

/** From the loosest to the tightest. */
const LEVELS = [
  '?? ||',
  '&&',
  '|',
  '^',
  '&',
  '=== !== == !=',
  '< <= > >= instanceof as',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(' ').map((operator) => [operator, i + 1])));

/** Stands for Java's type arguments in a call or a `new`. */
export const DIAMOND: readonly Js.TypeText[] = ['<>'];

class Reader {
  #offset = 0;

  constructor(private readonly text: string) {}

  whole(): Js.Expression {
    const expression = this.#expression();
    if (this.#peek() !== undefined) throw this.#fault();
    return expression;
  }

  #peek(pattern: RegExp = TOKEN): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.text)?.[1];
  }

  #next(pattern: RegExp = TOKEN): string {
    const token = this.#peek(pattern);
    if (token === undefined) throw this.#fault();
    this.#offset = pattern.lastIndex;
    return token;
  }

  #takes(token: string): boolean {
    return this.#peek() === token && !!this.#next();
  }

  #expect(token: string): void {
    if (!this.#takes(token)) throw this.#fault();
  }

  #fault(): Error {
    return new SyntaxError(`The template "${this.text}" cannot be read at offset ${this.#offset}`);
  }

  #expression(): Js.Expression {
    const test = this.#binary(0);
    if (!this.#takes('?')) return test;
    const then = this.#expression();
    this.#expect(':');
    return { kind: 'conditional', test, then, otherwise: this.#expression() };
  }

  #binary(floor: number): Js.Expression {
    let left = this.#unary();
    for (let level; (level = PRECEDENCE.get(this.#peek()!) ?? 0) > floor;) {
      const operator = this.#next();
      left = operator === 'as' ? js.as(left, this.#next()) : js.binary(left, operator, this.#binary(level));
    }
    return left;
  }

  #unary(): Js.Expression {
    const token = this.#peek()!;
    if (token === '...') return js.prefix(this.#next(), this.#expression());
    if (['!', '-', '+', '~', 'typeof', 'void'].includes(token)) return js.prefix(this.#next(), this.#unary());
    return this.#suffixes(this.#primary(), true);
  }

  #list(closer: string): Js.Expression[] {
    const items: Js.Expression[] = [];
    while (!this.#takes(closer)) {
      if (items.length > 0) this.#expect(',');
      items.push(this.#expression());
    }
    return items;
  }

  #invocation(kind: 'call' | 'new', callee: Js.Expression): Js.Expression {
    const typeArguments = this.#takes('<>') ? DIAMOND : undefined;
    this.#expect('(');
    return { kind, callee, typeArguments, arguments: this.#list(')') };
  }

  #suffixes(start: Js.Expression, withCalls: boolean): Js.Expression {
    for (let result = start; ;) {
      if (this.#takes('.')) result = js.member(result, this.#next());
      else if (this.#takes('?.')) result = { kind: 'member', target: result, name: this.#next(), isOptional: true };
      else if (this.#takes('!')) result = js.asserted(result);
      else if (this.#takes('[')) result = js.index(result, this.#list(']')[0]);
      else if (withCalls && (this.#peek() === '(' || this.#peek() === '<>')) result = this.#invocation('call', result);
      else return result;
    }
  }

  #primary(): Js.Expression {
    if (this.#peek() === '/') return { kind: 'literal', text: this.#next(REGULAR_EXPRESSION) };
    const token = this.#next();
    if (token === '(') return js.chain(',', this.#list(')'));
    if (token === '[') return js.array(this.#list(']'));
    if (token === 'new') return this.#invocation('new', this.#suffixes(this.#primary(), false));
    if (/^\d/.test(token)) return { kind: 'literal', text: token };
    if (/^[\w$]/.test(token)) return js.name(token);
    if (!/^['"]./.test(token)) throw this.#fault();
    const unescape = (_: string, escape: string): string =>
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
    return js.string(token.slice(1, -1).replace(/\\(u[\da-f]{4}|x[\da-f]{2}|.)/gi, unescape));
  }
}

/** The tree of a template, in which placeholders and imports are still plain names. */
export const parseTemplate = (template: Template): Js.Expression => new Reader(template).whole();
