// What is plain to see about the values of integer variables: the counters of loops, and sums of a bounded number of steps.
import { Obstacle } from '../../obstacle.js';
import { bodyOf } from '../../resolve/bodies.js';
import { WIDTHS, integerOf } from '../../resolve/constants.js';
import { ANYWHERE, ruleOf } from '../../resolve/library-rules.js';
import type { FieldSymbol, Variable } from '../../resolve/symbols.js';
import type { Assignment, Binary, Expression, For, Local, Statement } from '../../resolve/tree.js';
import { INT } from '../../resolve/types.js';
import { LENGTH, type Range, combine, isWithin, negated, point, rangeOfType, union, wrapped } from './ranges.js';
import { isReassigned, lifeOf, loopsAround } from './variables.js';

/** A variable that a `for` steps toward a limit, and that nothing else changes. */
interface Counter {
  readonly loop: For;
  readonly start: Expression;
  /** In the body, the counter has not passed `limit + offset`. */
  readonly limit: Expression;
  readonly offset: bigint;
  readonly step: Range;
  readonly inBody: Range;
}

/** Remembers the answers of `find`. While one is being worked out, the same question gets `fallback`. */
function remembering<Key extends object, Answer>(
  find: (key: Key) => Answer,
  fallback: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, fallback(key)).set(key, find(key));
    return answers.get(key) as Answer;
  };
}

/** By how much `n++`, `n -= k` or `n = n + k` changes its variable. */
function stepOf({ target, value }: Assignment): Range | undefined {
  if (value.kind !== 'binary' || !'+-'.includes(value.operator) || target.kind !== 'local' || !WIDTHS.has(target.type))
    return undefined;
  if (value.left.kind !== 'current' && !reads(value.left, target.variable)) return undefined;
  return value.operator === '+' ? rangeOf(value.right) : negated('-', rangeOf(value.right));
}

const reads = (value: Expression, variable: Variable): boolean => value.kind === 'local' && value.variable === variable;

function conjunctsOf(condition?: Expression): Binary[] {
  if (condition?.kind !== 'binary') return [];
  return condition.operator === '&&' ? [...conjunctsOf(condition.left), ...conjunctsOf(condition.right)] : [condition];
}

const counterOf = remembering<Variable, Counter | undefined>(
  (variable) => {
    const { initial: start, writes } = lifeOf(variable);
    const [loop] = writes.length === 1 && writes[0].loops.length === 1 ? writes[0].loops : [];
    const step = loop?.kind === 'for' && loop.updates.includes(writes[0].node) ? stepOf(writes[0].node) : undefined;
    if (loop?.kind !== 'for' || !start || !step || (step.min < 0n && step.max > 0n)) return undefined;
    const toward = step.max > 0n ? '<' : '>';
    for (const { operator, left, right } of conjunctsOf(loop.condition)) {
      const isDirect = reads(left, variable) && operator[0] === toward;
      if (!/^[<>]=?$/.test(operator) || !(isDirect || (reads(right, variable) && operator[0] !== toward))) continue;
      const limit = isDirect ? right : left;
      const offset = operator.endsWith('=') ? 0n : toward === '<' ? -1n : 1n;
      const [first, last] = [rangeOf(start), combine('+', rangeOf(limit), point(offset), 64)];
      const [low, high] = toward === '<' ? [first, last] : [last, first];
      const inBody = {
        min: low.min,
        max: high.max > low.min ? high.max : low.min,
        isAssumed: high.isAssumed || (low.isAssumed && low.min !== 0n),
      };
      if (isWithin(combine('+', inBody, step, 64), rangeOfType(variable.type)))
        return { loop, start, limit, offset, step, inBody };
    }
    return undefined;
  },
  () => undefined,
);

/** How often a loop's body runs at most. */
function tripsOf(loop: Statement): Range | undefined {
  if (loop.kind === 'forEach') return loop.iterable.type.kind === 'array' ? rangeOfLength(loop.iterable) : undefined;
  if (loop.kind !== 'for') return undefined;
  for (const update of loop.updates) {
    const counter =
      update.kind === 'assign' && update.target.kind === 'local' ? counterOf(update.target.variable) : undefined;
    const least = counter && (counter.step.max > 0n ? counter.step.min : -counter.step.max);
    if (counter && least)
      return { ...counter.inBody, min: 0n, max: (counter.inBody.max - counter.inBody.min) / least + 1n };
  }
  return undefined;
}

const rangeOfVariable = remembering<Variable, Range>(
  (variable) => {
    const { isDeclared, initial, writes } = lifeOf(variable);
    const whole = rangeOfType(variable.type);
    const counter = counterOf(variable);
    if (counter)
      return union(rangeOf(counter.start), union(counter.inBody, combine('+', counter.inBody, counter.step, 64)));
    const values = [
      ...(initial ? [initial] : []),
      ...writes.filter(({ node }) => !stepOf(node)).map(({ node }) => node.value),
    ];
    if (!isDeclared || values.length === 0) return whole;
    let range = values.map(rangeOf).reduce(union);
    for (const { node, loops } of writes) {
      const step = stepOf(node);
      const trips = step ? loops.map(tripsOf) : [];
      if (trips.includes(undefined)) return whole;
      // A loop's condition runs once more than its body.
      const total =
        step &&
        trips.reduce<Range>(
          (sum, each) => combine('*', sum, { ...each!, min: 0n, max: each!.max + 1n }, 64),
          union(step, point(0n)),
        );
      if (total) range = combine('+', range, total, 64);
    }
    return wrapped(range, variable.type);
  },
  ({ type }) => rangeOfType(type),
);

/** The counter that is read here, if this is in the body of its loop. */
function counterAt(read: Local): Counter | undefined {
  const counter = counterOf(read.variable);
  return counter && loopsAround(read).includes(counter.loop) ? counter : undefined;
}

/** Whether a step of a local variable is known not to overflow. */
export function staysInRange(assignment: Assignment): boolean {
  if (assignment.target.kind !== 'local' || !stepOf(assignment)) return false;
  const { variable } = assignment.target;
  if (
    counterOf(variable) ||
    lifeOf(variable).writes.some(({ node, isCheckedIndex }) => node === assignment && isCheckedIndex)
  )
    return true;
  return rangeOfVariable(variable) !== rangeOfType(variable.type);
}

/** The values that an expression of an integral type can have in Java. */
export function rangeOf(value: Expression): Range {
  const { type } = value;
  if (value.constant !== undefined) return point(integerOf(value.constant));
  switch (value.kind) {
    case 'local':
      return counterAt(value)?.inBody ?? rangeOfVariable(value.variable);
    case 'current':
      return rangeOf(value.target);
    case 'assign':
      return value.target.kind === 'local' ? rangeOfVariable(value.target.variable) : rangeOfType(type);
    case 'length':
      return rangeOfLength(value.operand);
    case 'convert':
      return WIDTHS.has(value.operand.type) ? wrapped(rangeOf(value.operand), type) : rangeOfType(type);
    case 'unary':
      return wrapped(negated(value.operator, rangeOf(value.operand)), type);
    case 'binary':
      return wrapped(combine(value.operator, rangeOf(value.left), rangeOf(value.right), WIDTHS.get(type)!), type);
    case 'conditional':
      return union(rangeOf(value.then), rangeOf(value.otherwise));
    case 'call':
      return rangeOfCall(value);
    default:
      return rangeOfType(type);
  }
}

function rangeOfCall(call: Expression & { kind: 'call' }): Range {
  const { method, type } = call;
  if (type !== INT || !method.owner.isLibrary) return rangeOfType(type);
  if (method.owner.name === 'java.lang.Math' && (method.name === 'min' || method.name === 'max')) {
    const [a, b] = call.arguments.map(rangeOf);
    const isMin = method.name === 'min';
    const [low, high] = [a.min < b.min === isMin ? a : b, a.max < b.max === isMin ? a : b];
    return { min: low.min, max: high.max, isAssumed: high.isAssumed || (low.isAssumed && low.min !== 0n) };
  }
  const rule = ruleOf(call, ANYWHERE);
  const range = rule instanceof Obstacle ? undefined : rule.range;
  return range === 'length' ? LENGTH : range ? { min: BigInt(range[0]), max: BigInt(range[1]) } : rangeOfType(type);
}

/** A sum of one value that does not change and a constant. `base` tells the value, and is absent for a constant alone. */
interface Sum {
  readonly base?: Variable | FieldSymbol;
  readonly offset: bigint;
}

/** The variable or the field that an expression reads, and its value, if it is only ever given one. */
function fixedSource(
  value: Expression,
): { readonly holder: Variable | FieldSymbol; readonly initial?: Expression } | undefined {
  if (value.kind === 'local' && !isReassigned(value.variable))
    return { holder: value.variable, initial: lifeOf(value.variable).initial };
  if (value.kind !== 'field' || !value.field.isFinal || value.field.owner.isLibrary) return undefined;
  return !value.receiver || value.receiver.kind === 'this'
    ? { holder: value.field, initial: bodyOf(value.field)?.value }
    : undefined;
}

function lengthOf(array: Expression): Sum | undefined {
  const source = fixedSource(array);
  const made = source?.initial;
  if (made?.kind === 'array') return { offset: BigInt(made.elements.length) };
  const length = made?.kind === 'newArray' ? sumOf(made.lengths[0]) : undefined;
  // A field may have been given its array while another field still had its default value.
  return length && !(length.base && source!.holder.kind === 'field')
    ? length
    : source && { base: source.holder, offset: 0n };
}

function rangeOfLength(array: Expression): Range {
  const length = lengthOf(array);
  return length && !length.base ? point(length.offset) : LENGTH;
}

/** A sum with a huge offset may have wrapped around, and then says nothing. */
function plus(sum: Sum | undefined, offset: bigint): Sum | undefined {
  const total = (sum?.offset ?? 0n) + offset;
  return sum && -LENGTH.max <= total && total <= LENGTH.max ? { ...sum, offset: total } : undefined;
}

/** `value` as `measure` sees it, through the constants that are added to it. */
function throughOffsets(value: Expression, measure: (value: Expression) => Sum | undefined): Sum | undefined {
  if (value.constant !== undefined) return { offset: integerOf(value.constant) };
  if (
    value.kind !== 'binary' ||
    value.right.constant === undefined ||
    (value.operator !== '+' && value.operator !== '-')
  )
    return measure(value);
  const offset = integerOf(value.right.constant);
  return plus(throughOffsets(value.left, measure), value.operator === '+' ? offset : -offset);
}

function sumOf(whole: Expression): Sum | undefined {
  return throughOffsets(whole, (value) => {
    if (value.kind === 'length') return lengthOf(value.operand);
    const source = value.kind === 'local' ? fixedSource(value) : undefined;
    return source && ((source.initial && sumOf(source.initial)) ?? { base: source.holder, offset: 0n });
  });
}

/** A sum that an index does not exceed. */
function ceilingOf(whole: Expression): Sum | undefined {
  return throughOffsets(whole, (value) => {
    const counter = value.kind === 'local' ? counterAt(value) : undefined;
    if (counter) return counter.step.max > 0n ? plus(sumOf(counter.limit), counter.offset) : ceilingOf(counter.start);
    const isRemainder = value.kind === 'binary' && value.operator === '%' && rangeOf(value.right).min >= 0n;
    return isRemainder ? plus(sumOf(value.right), -1n) : sumOf(value);
  });
}

/** Whether an index is plainly one that the array has. */
export function isInBounds(array: Expression, index: Expression): boolean {
  const [length, range] = [lengthOf(array), rangeOf(index)];
  if (!length || range.min < 0n) return false;
  if (!length.base && isWithin(range, { min: 0n, max: length.offset - 1n })) return true;
  const ceiling = ceilingOf(index);
  return !!ceiling && ceiling.base === length.base && ceiling.offset < length.offset;
}
