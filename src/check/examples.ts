// Reads the user's own calls, which are written in Java with literals for arguments.
import { createPrivateKey, createPublicKey } from 'node:crypto';
import type { Parser } from '../translate/parse/parser.js';
import type { Call, Expression, Method, New } from '../translate/parse/tree.js';
import { type Methods, callOf, isConstructor, simpleName, slotsOf } from './methods.js';
import { type Kind, NULL, type Value, bytesOf, bytesValue, keyValue, value } from './values.js';

const NUMBERS = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** The name at the end of `a.b.C`. */
const lastName = (node?: Expression): string | undefined =>
  node?.kind === 'name' || node?.kind === 'select' ? node.name : undefined;

function keyFromPem(pem: string): Value {
  const key = pem.includes('PRIVATE') ? createPrivateKey(pem) : createPublicKey(pem);
  const encoded = key.export({ type: key.type === 'private' ? 'pkcs8' : 'spki', format: 'der' });
  return keyValue(key.type, key.asymmetricKeyType!.toUpperCase(), encoded);
}

/** Turns Java's expressions into values. Each reading gives nothing if the expression is not of the type. */
class Reader {
  constructor(private readonly methods: Methods) {}

  /** A call of a method or constructor of the sources. Of overloads, one that needs no widening comes first. */
  call(node: Expression): Value | undefined {
    if (node.kind !== 'call' && node.kind !== 'new') return undefined;
    const named = this.methods.all.filter((method) =>
      node.kind === 'new'
        ? isConstructor(method) && simpleName(method.class) === simpleName(node.type.name)
        : method.name === node.name &&
          (!method.isStatic || !node.target || lastName(node.target) === simpleName(method.class)),
    );
    const calls = named.flatMap((method) => {
      const operands = [node.kind === 'call' ? node.target : undefined, ...node.arguments];
      const slots = slotsOf(method);
      const parts = slots.map((slot, i) => (slot ? operands[i] && this.as(operands[i], slot.type) : NULL));
      return operands.length === slots.length && parts.every((part) => !!part) ? [callOf(method, parts)] : [];
    });
    const widened = ({ parts }: Value): number => parts.filter(({ kind }) => NUMBERS.indexOf(kind) > 2).length;
    return calls.sort((a, b) => widened(a) - widened(b))[0];
  }

  as(node: Expression, type: string): Value | undefined {
    if (node.kind === 'cast') return this.as(node.operand, type);
    if (node.kind === 'literal' && node.value === null) return /^[a-z]+$/.test(type) ? undefined : NULL;
    if (node.kind === 'array') {
      const element = type.slice(0, -2);
      const parts = node.elements.map((each) => this.as(each, element));
      if (!type.endsWith('[]') || !parts.every((part) => !!part)) return undefined;
      if (element === 'char') return value('chars', parts.map(({ text }) => text).join(''));
      return element === 'byte'
        ? bytesValue(Uint8Array.from(parts, ({ text }) => +text))
        : value('array', element, ...parts);
    }
    const found =
      this.methods.constantsOf(type).find(({ text }) => simpleName(text) === lastName(node)) ?? this.#any(node);
    if (found?.kind === 'int' && type === 'byte') return value('byte', (Number(found.text) << 24) >> 24);
    if (found?.kind === 'int' && NUMBERS.includes(type)) return value(type as Kind, found.text);
    return found && (type === 'java.lang.Object' || this.methods.fits(found, { type })) ? found : undefined;
  }

  /** An expression whose type is plain without its place. */
  #any(node: Expression): Value | undefined {
    if (node.kind === 'literal') return value(node.type.toLowerCase() as Kind, node.value ?? '');
    if (node.kind === 'array') return this.as(node, 'byte[]');
    if (node.kind === 'unary' && node.operator === '-' && node.operand.kind === 'literal') {
      const { kind, text } = this.#any(node.operand)!;
      return value(kind, text.startsWith('-') ? text : `-${text}`);
    }
    return node.kind === 'call' || node.kind === 'new' ? (this.call(node) ?? this.#shorthand(node)) : undefined;
  }

  /** The forms that `show` writes, and the usual ways to spell bytes. */
  #shorthand(node: Call | New): Value | undefined {
    const parts = node.arguments.map((each) => this.#any(each));
    if (!parts.every((part) => !!part)) return undefined;
    const [first = NULL, second = NULL] = parts;
    if (node.kind === 'new') {
      const name = simpleName(node.type.name);
      if (name === 'BigInteger') return value('bigint', BigInt(second.text === '16' ? `0x${first.text}` : first.text));
      return name === 'SecretKeySpec' ? value('key', 'secret', second, first) : value('new', name, ...parts);
    }
    const subject = node.target?.kind === 'literal' ? this.#any(node.target) : undefined;
    switch (node.name) {
      case 'hex':
      case 'base64':
        return bytesValue(Buffer.from(first.text, node.name));
      case 'getBytes':
        return subject && /^(utf-?8)?$/i.test(first.text) ? bytesValue(bytesOf(subject)) : undefined;
      case 'toCharArray':
        return subject && value('chars', subject.text);
      case 'pem':
        return keyFromPem(first.text);
      case 'secretKey':
      case 'publicKey':
      case 'privateKey':
        return value('key', node.name.slice(0, -3), ...parts);
      case 'after':
        return first.kind === 'call' ? { ...first, kind: 'after' } : undefined;
      case 'of': {
        const kind = lastName(node.target)?.toLowerCase();
        return kind === 'map' || kind === 'list' || kind === 'set' ? value(kind, 'HashMap', ...parts) : undefined;
      }
      default:
        return undefined;
    }
  }
}

const callsIn = (given: Value): Value[] => [...given.parts.flatMap(callsIn), ...(given.kind === 'call' ? [given] : [])];

/** The calls of an example, the innermost first. It gives none if the text is no call that can be made. */
export function readExample(text: string, parse: Parser, methods: Methods): Value[] {
  try {
    const unit = parse({ path: 'example', text: `return ${text.replace(/;\s*$/, '')};` });
    const [statement] = (unit.classes[0].members[0] as Method).body!.statements;
    const call = statement.kind === 'return' && new Reader(methods).call(statement.value!);
    return call ? callsIn(call) : [];
  } catch {
    // It is not Java, or a key or a number in it is malformed. The message would quote it, and it may hold a secret.
    return [];
  }
}
