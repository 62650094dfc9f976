// A switch over constants stays a switch. One with patterns becomes a chain of `if`s.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import type { Case, Declaration, Expression, Statement, Switch } from '../../resolve/tree.js';
import { NULL, isReference, simpleName } from '../../resolve/types.js';
import { completesNormally, descendants, unconverted } from '../../resolve/walk.js';
import { NARROWED } from '../analysis/nulls.js';
import { isReassigned } from '../analysis/variables.js';
import type { Exit, Frame } from '../frame.js';
import * as js from '../js.js';
import { kindOf } from '../runtime-kinds.js';
import { matching, required } from './type-tests.js';

const takesNull = ({ cases }: Switch): boolean => cases.some(({ labels }) => labels.some(({ type }) => type === NULL));

function subjectOf(node: Switch, frame: Frame): Js.Expression {
  const { subject, cases } = node;
  const hasConstants = cases.some(({ labels }) => labels.some(({ constant }) => constant !== undefined));
  if (hasConstants && kindOf(subject.type).by === 'class')
    throw new Obstacle(`This switch compares a boxed ${simpleName(subject.type)} with constants. Unbox it first`);
  if (isReference(subject.type) && !takesNull(node)) return required(subject, frame);
  const level = frame.program.nulls.of(subject);
  return level === NARROWED ? js.as(frame.value(subject), frame.type(subject.type, level)) : frame.value(subject);
}

/** The statements of a case, without the braces of `-> { … }`. */
function bodyOf({ statements, isArrow }: Case): readonly Statement[] {
  const [only] = statements;
  return isArrow && only?.kind === 'block' ? only.statements : statements;
}

/** A variable that one case declares and another uses is declared before the switch, since its own case may be skipped. */
function withSharedVariablesHoisted(cases: readonly Case[], frame: Frame): Case[] {
  return cases.map((each, i) => {
    const isShared = ({ variable }: Declaration): boolean =>
      descendants(...cases.slice(i + 1).flatMap(({ statements }) => statements)).some(
        (node) => node.kind === 'local' && node.variable === variable,
      );
    const statements = each.statements.map((statement): Statement => {
      if (statement.kind !== 'declare' || !isShared(statement)) return statement;
      const { variable, value, at } = statement;
      const name = frame.declare({ ...variable, shadows: true });
      frame.variables.set(variable, js.name(name));
      frame.hoist({ kind: 'let', declarators: [{ name, type: frame.typeOf(variable), isDefinite: true }] });
      if (!value) return { ...statement, kind: 'empty' };
      const target = { kind: 'local', type: variable.type, at, variable } as const;
      return {
        ...statement,
        kind: 'expression',
        expression: { kind: 'assign', type: variable.type, at, target, value, form: 'plain' },
      };
    });
    return { ...each, statements };
  });
}

function constantSwitch(node: Switch, frame: Frame): Js.Statement {
  const subject = subjectOf(node, frame);
  const cases = withSharedVariablesHoisted(node.cases, frame).flatMap((each, i, all): Js.Case[] => {
    const tests = [...each.labels.map((label) => frame.value(label)), ...(each.isDefault ? [undefined] : [])];
    const statements = frame.within({ breakLabel: undefined }, () => frame.statements(bodyOf(each)));
    if (each.isArrow && i < all.length - 1 && each.statements.every(completesNormally))
      statements.push({ kind: 'break' });
    const declares = statements.some(({ kind }) => kind === 'let' || kind === 'const' || kind === 'class');
    const body = declares ? [js.block(statements)] : statements;
    return tests.map((test, k) => ({
      ...(k === 0 ? js.commentsOf(each) : {}),
      test,
      statements: k === tests.length - 1 ? body : [],
    }));
  });
  return { kind: 'switch', subject: js.hasLiteralType(subject) ? js.as(subject, 'unknown') : subject, cases };
}

function patternSwitch(node: Switch, frame: Frame): Js.Statement[] {
  const { subject } = node;
  const code = subjectOf(node, frame);
  const isFixed = code.kind === 'name' && subject.kind === 'local' && !isReassigned(subject.variable);
  const held = isFixed ? code : js.name(frame.freshName('subject'));
  const label = frame.freshName('choice');
  const cases = [...node.cases].sort((a, b) => +a.isDefault - +b.isDefault);
  if (
    node.cases.some((each, i, all) => !each.isArrow && i < all.length - 1 && each.statements.every(completesNormally))
  ) {
    throw new Obstacle('A case falls through in a switch with patterns. End it with break');
  }
  const branches = cases.map((each) => {
    const same = (value: Expression): Js.Expression =>
      js.binary(held, value.type === NULL ? '==' : '===', frame.value(unconverted(value)));
    const conditions = each.pattern
      ? matching(held, subject.type, each.pattern, frame, true)
      : each.isDefault
        ? []
        : [js.chain('||', each.labels.map(same))];
    if (each.guard) conditions.push(frame.value(each.guard));
    const body = js.block(frame.within({ breakLabel: label }, () => frame.statements(bodyOf(each))));
    return { each, test: conditions.length > 0 ? js.chain('&&', conditions) : undefined, body };
  });
  const chain = branches.reduceRight<Js.Statement | undefined>(
    (otherwise, { each, test, body }) => {
      const then = {
        ...body,
        statements: each.comments?.length
          ? [{ kind: 'comment', comments: each.comments } as const, ...body.statements]
          : body.statements,
      };
      return test ? { kind: 'if', test, then, otherwise } : then;
    },
    js.block([noMatch(frame)]),
  )!;
  const hasBreak = descendants(...cases.flatMap(({ statements }) => statements)).some(
    (each) => each.kind === 'break' && !each.label,
  );
  const whole: Js.Statement = hasBreak ? { kind: 'labeled', label, body: js.block([chain]) } : chain;
  return held.kind === 'name' && !isFixed ? [js.declare('const', held.name, code), whole] : [whole];
}

/** TypeScript cannot see that the cases are all there are. */
function noMatch({ module }: Frame): Js.Statement {
  return {
    kind: 'throw',
    value: js.construct(module.library('jca.IllegalStateException'), js.string('No case matches')),
  };
}

const hasPatterns = ({ cases }: Switch): boolean => cases.some(({ pattern }) => pattern);

export function lowerSwitchStatement(node: Switch, frame: Frame): Js.Statement[] {
  return hasPatterns(node) ? patternSwitch(node, frame) : [constantSwitch(node, frame)];
}

/** A switch expression as statements that return its value. */
export function returningSwitch(node: Switch, exit: Exit, frame: Frame): Js.Statement[] {
  const statements = frame.within({ exit }, () => lowerSwitchStatement(node, frame));
  return hasPatterns(node) || node.cases.some(({ isDefault }) => isDefault)
    ? statements
    : [...statements, noMatch(frame)];
}
