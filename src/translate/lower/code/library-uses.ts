// Fills in the row of a member of the library.
import type { Template } from '../../library/rows.js';
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { type MemberUse, classIs, classRowOf, isFunctionType, memberOf, ruleOf } from '../../resolve/library-rules.js';
import type { ClassSymbol } from '../../resolve/symbols.js';
import type { Expression } from '../../resolve/tree.js';
import { elementOf, isBigInteger, isClass, isObject, isReference, isString } from '../../resolve/types.js';
import { descendants, unconverted } from '../../resolve/walk.js';
import { NEVER } from '../analysis/nulls.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { DIAMOND, parseTemplate } from '../template.js';
import { asFunction, checkInherits } from './conversions.js';
import { checkPrintable, widened } from './operators.js';

/** The methods that take an `Object` only to compare or print it, for which a `BigInteger` and a `Long` are alike. */
const PRINTING = ['append', 'insert', 'print', 'println', 'valueOf', 'toString'];
const COMPARING = ['equals', 'isNull', 'nonNull', 'contains', 'containsValue', 'indexOf'];

const parsed = new Map<Template, Js.Expression>();

/** What a template's placeholders stand for. */
export interface Filling {
  readonly operands: ReadonlyMap<string, Js.Expression>;
  /** For `...$1`, the varargs one by one. */
  readonly spreads?: ReadonlyMap<string, readonly Js.Expression[]>;
  typeArguments?(): Js.TypeText[];
}

function treeOf(template: Template): Js.Expression {
  if (!parsed.has(template)) parsed.set(template, parseTemplate(template));
  return parsed.get(template)!;
}

/** A chain of names with dots, such as `jca.Cipher.getInstance`. */
function pathOf(node: Js.Expression): string | undefined {
  if (node.kind === 'name') return /^(\$|(null|true|false|this|super)$)/.test(node.name) ? undefined : node.name;
  const start = node.kind === 'member' ? pathOf(node.target) : undefined;
  return start && `${start}.${(node as { name: string }).name}`;
}

/** A template with its names imported and its placeholders replaced. */
export function fill(template: Template, { operands, spreads, typeArguments }: Filling, frame: Frame): Js.Expression {
  const list = (nodes: readonly Js.Expression[]): Js.Expression[] =>
    nodes.flatMap(
      (node) =>
        (node.kind === 'prefix' &&
          node.operator === '...' &&
          node.operand.kind === 'name' &&
          spreads?.get(node.operand.name)) || [visit(node)],
    );

  function visit(node: Js.Expression): Js.Expression {
    const path = pathOf(node);
    if (path) return frame.module.library(path);
    switch (node.kind) {
      case 'name':
        return operands.get(node.name) ?? frame.module.provider(node.name) ?? node;
      case 'member':
        return { ...node, target: visit(node.target) };
      case 'index':
        return js.index(visit(node.target), visit(node.index));
      case 'array':
        return js.array(list(node.elements));
      case 'call':
      case 'new':
        return {
          ...node,
          callee: visit(node.callee),
          arguments: list(node.arguments),
          typeArguments: node.typeArguments === DIAMOND ? typeArguments?.() : undefined,
        };
      case 'prefix':
      case 'postfix':
      case 'as':
        return { ...node, operand: visit(node.operand) };
      case 'binary': {
        const [left, right] = [visit(node.left), visit(node.right)];
        return js.binary(/^[=!]==$/.test(node.operator) ? widened(left, right) : left, node.operator, right);
      }
      case 'conditional':
        return { ...node, test: visit(node.test), then: visit(node.then), otherwise: visit(node.otherwise) };
      default:
        return node;
    }
  }
  return visit(treeOf(template));
}

/** The placeholders of a template in the order in which they are evaluated. After a `?`, `&&` or `||`, that is in doubt. */
function placeholdersOf(template: Template): string[] {
  return (
    template
      .replace(/'(\\.|[^'\\])*'|"(\\.|[^"\\])*"|(?<=[(,]\s*)\/(\\.|\[(\\.|[^\]\\])*\]|[^/\\])+\//g, '')
      .match(/\$(this|\d+)\b|\?|&&|\|\|/g) ?? []
  );
}

function defaultTemplate(use: MemberUse, home: ClassSymbol): Template {
  const member = memberOf(use);
  const owner = classRowOf(home)?.as ?? home.written.name;
  const isOnInstance = !member.isStatic && member.name !== 'new';

  if (member.name === 'new') return `new ${owner}<>($all)`;
  return `${isOnInstance ? '$this' : owner}.${member.name}${use.kind === 'field' ? '' : '($all)'}`;
}

/** The string of which `chars` is the fresh array, as in `password.toCharArray()`. */
function textBehind(chars: Expression, frame: Frame): Expression | undefined {
  const source = chars.kind === 'call' && chars.method.name === 'toCharArray' ? chars.receiver : undefined;
  return source && isString(source.type) && frame.program.nulls.of(source) === NEVER ? source : undefined;
}

/** A call, a `new` or a field of the library. `superRow` is the row for a call through `super`. */
export function lowerLibraryUse(use: MemberUse, frame: Frame, superRow?: Template): Js.Expression {
  const { program, module } = frame;
  const member = memberOf(use);
  const unit = frame.member.owner.unit!;
  const found = ruleOf(use, program.surroundingsOf(unit));
  if (found instanceof Obstacle && !superRow) throw found;
  const rule = found instanceof Obstacle ? { home: member.owner } : found;
  if (rule.note) program.note(unit, use.at, rule.note);
  const given = use.kind === 'field' ? [] : use.arguments;
  let template = (superRow ?? rule.to ?? defaultTemplate(use, rule.home))
    .replaceAll('$all', given.map((_, i) => `$${i}`).join(', '))
    .replace(/, \)/g, ')');

  function argument(value: Expression, takesNull: boolean): Js.Expression {
    const written = unconverted(value);
    // An object that is looked for among functions would not be found.
    if (isObject(value.type) && receiver?.type.kind === 'class' && receiver.type.arguments.length > 0)
      program.checkKeepsIdentity(receiver.type.arguments[0]);
    const isShown = isObject(value.type) && (rule.formats || PRINTING.includes(member.name));
    const isLogged = /\.Log(ger)?$|\.log4j\./.test(rule.home.name);
    if (isShown && !isLogged) checkPrintable(written);
    if (isLogged && written.kind === 'concat') return frame.within({ isLogged }, () => frame.value(written));
    // A class that is no literal has a type that the library's `Class<T>` does not take.
    if (
      isClass(value.type, 'java.lang.Class') &&
      written.kind !== 'classLiteral' &&
      member.kind === 'method' &&
      member.typeParameters.length > 0 &&
      use.kind === 'call'
    ) {
      return js.as(js.as(frame.value(value), 'unknown'), `abstract new () => ${module.type(use.typeArguments[0])}`);
    }
    // The type of what BouncyCastle's `getInstance(Object)` gives follows that of its argument.
    if (member.name === 'getInstance' && isObject(value.type) && isReference(written.type))
      return frame.passed(written);
    if (!isBigInteger(written.type) || !(isShown || COMPARING.includes(member.name)))
      return frame.passed(value, takesNull);
    return rule.formats ? module.call('boxBigInteger', frame.passed(written)) : frame.value(written);
  }

  const values = new Map<string, Expression>();
  const operands = new Map<string, Js.Expression>();
  const spreads = new Map<string, readonly Js.Expression[]>();
  const receiver = 'receiver' in use ? use.receiver : undefined;
  if (receiver) values.set('$this', receiver);
  given.forEach((value, i) => values.set(`$${i}`, value));
  const isEffect = (value: Expression): boolean =>
    descendants(value).some(
      (node) =>
        node.kind === 'assign' || ((node.kind === 'call' || node.kind === 'new') && !node.method.owner.isLibrary),
    );
  const isQuiet = ![...values.values()].some(isEffect);

  for (const [key, value] of values) {
    const joined = `${key}.join('')`;
    const text =
      template.split(joined).length === template.split(key).length && template.includes(joined)
        ? textBehind(value, frame)
        : undefined;
    const isUnused = !placeholdersOf(template).includes(key) && isDroppable(value);
    if (text) template = template.replaceAll(joined, () => key);
    if (isUnused) values.delete(key);
    else if (key === '$this') operands.set(key, text ? frame.value(text) : receiverOf(value, member.owner, frame));
    else if (
      use.kind !== 'field' &&
      use.isSpread &&
      value === given[given.length - 1] &&
      value.kind === 'array' &&
      (template.includes(`...${key}`) || isObject(elementOf(value.type)))
    ) {
      spreads.set(
        key,
        value.elements.map((element) => argument(element, false)),
      );
      operands.set(key, js.array(spreads.get(key)!));
    } else operands.set(key, argument(text ?? value, rule.takesNull?.includes(+key.slice(1)) ?? false));
  }
  if (use.kind !== 'field')
    use.namedClasses?.forEach(
      (named, i) => named && template.includes(`$class${i}`) && operands.set(`$class${i}`, module.classValue(named)),
    );

  // Operands that may do something must each run once, in Java's order. If the template does otherwise, they run before it.
  const active = [...values]
    .filter(([key, { constant }]) => constant === undefined && !(isQuiet && isInertCode(operands.get(key)!)))
    .map(([key]) => key);
  const order = placeholdersOf(template).filter((key) => active.includes(key) || !key.startsWith('$'));
  const isInOrder =
    active.every((key, i) => order[i] === key) && !order.slice(active.length).some((key) => key.startsWith('$'));
  const failsEarly = template.includes('$this.') && program.needsArgumentsFirst(receiver, given);
  const kept = isInOrder && !failsEarly ? [] : active;
  const names = kept.map((key) => frame.freshName(key === '$this' ? 'receiver' : 'value'));
  const keptValues = kept.map((key) => operands.get(key)!);
  kept.forEach((key, i) => operands.set(key, js.name(names[i])) && spreads.delete(key));

  const typeArguments = (): Js.TypeText[] =>
    use.kind === 'call'
      ? use.typeArguments.map((type) => module.type(type))
      : use.kind === 'new' && use.type.kind === 'class'
        ? module.typeArguments(use.type)
        : [];
  return frame.binding(names, keptValues, fill(template, { operands, spreads, typeArguments }, frame));
}

/** Whether an argument that a row does not use, such as a `Locale`, need not be evaluated. */
function isDroppable(value: Expression): boolean {
  const written = unconverted(value);
  const isClassName = written.kind === 'call' && written.receiver?.kind === 'classLiteral';
  const isEmpty = written.kind === 'array' && written.elements.length === 0;
  return (
    written.constant !== undefined ||
    isClassName ||
    isEmpty ||
    ['literal', 'local', 'classLiteral'].includes(written.kind) ||
    (written.kind === 'field' && !written.receiver)
  );
}

const isInertCode = (code: Js.Expression): boolean => js.isSimple(code) || code.kind === 'arrow';

function receiverOf(value: Expression, owner: ClassSymbol, frame: Frame): Js.Expression {
  if (classIs(owner, 'function') && !isFunctionType(value.type)) return asFunction(value, owner, frame);
  checkInherits(value.type, owner);
  return frame.dereferenced(value);
}
