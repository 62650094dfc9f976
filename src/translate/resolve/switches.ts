// Switches and patterns (JLS 14.11, 14.30 and 15.28).
import { Obstacle } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import { callOn } from './calls.js';
import { type Context, type ResultTarget, nested } from './context.js';
import { cast, convert, resultType } from './conversions.js';
import { fieldOf, localOf } from './names.js';
import { known, notUnderstood } from './refusals.js';
import { isSubtype } from './relations.js';
import type { Variable } from './symbols.js';
import type { Case, Expression, Pattern, Switch } from './tree.js';
import { BYTE, INT, SHORT, type Type, isOpen, unboxed } from './types.js';
import { bindingsWhen, variablesOf } from './walk.js';

type SwitchSyntax = Syntax.Node & { readonly subject: Syntax.Expression; readonly cases: readonly Syntax.Case[] };

/** A pattern for a value of type `subject`. Only one inside a record's pattern can take null. */
export function resolvePattern(
  node: Syntax.Pattern,
  subject: Type,
  context: Context,
  at: Syntax.Position,
  isNested = false,
): Pattern {
  const { scope } = context;
  const written = node.kind === 'binding' ? node.variable.type : node.type;
  const type = written.kind === 'named' && written.name === 'var' ? subject : known(scope.type(written), scope.unit);
  if (node.kind === 'binding') {
    const variable = scope.newVariable(node.variable.name, type);
    return { type, variable, components: [], isTotal: isNested && isSubtype(subject, type) };
  }
  if (type.kind !== 'class') throw notUnderstood('This pattern names no record');
  const { name, components: declared } = type.symbol.written;
  const variable: Variable = { kind: 'variable', name: name[0].toLowerCase() + name.slice(1), type, shadows: true };
  const components = node.components.map((component, i) => {
    const value = callOn(localOf(variable, at), declared[i].name, { context, at, operands: [] });
    return { value, pattern: resolvePattern(component, value.type, context, at, true) };
  });
  return { type, variable, components };
}

/** The subject and the cases of a switch of either kind. */
export function resolveSwitch(node: SwitchSyntax, context: Context): Switch {
  const written = context.expression(node.subject, context);
  const takesObjects = node.cases.some(({ pattern, labels }) => pattern || labels.some(isNull));
  const primitive = takesObjects ? undefined : unboxed(written.type);
  const subject = primitive ? convert(written, primitive === BYTE || primitive === SHORT ? INT : primitive) : written;
  const shared = nested(context);

  const labelOf = (label: Syntax.Expression): Expression => {
    const constant =
      label.kind === 'name' &&
      subject.type.kind === 'class' &&
      subject.type.symbol.isEnum &&
      subject.type.symbol.field(label.name);
    if (constant) return fieldOf(constant, undefined, context, label, true);
    const value = context.expression(label, context);
    return primitive ? cast(value, subject.type) : value;
  };
  const cases = node.cases.map((each): Case => {
    const { comments, startsParagraph, trailingComment, isDefault, isArrow } = each;
    const pattern = each.pattern && resolvePattern(each.pattern, subject.type, context, each);
    let inner = isArrow || pattern ? nested(shared, ...variablesOf(pattern)) : shared;
    const guard = each.guard && context.expression(each.guard, inner);
    if (guard) inner = nested(inner, ...bindingsWhen(guard, true));
    const statements = each.statements.flatMap((statement) => context.statement(statement, inner));
    const labels = each.labels.map(labelOf);
    return { comments, startsParagraph, trailingComment, labels, pattern, guard, isDefault, isArrow, statements };
  });
  return { subject, cases };
}

const isNull = (label: Syntax.Expression): boolean => label.kind === 'literal' && label.type === 'null';

/** A switch that has a value. Where its place gives no type, it is resolved once to find one, and again to convert to it. */
export function resolveSwitchExpression(node: SwitchSyntax, context: Context, expected?: Type): Expression {
  const resolve = (yields: ResultTarget): Switch => resolveSwitch(node, { ...context, yields });
  const trial: ResultTarget = { values: [] };
  let type = expected && !isOpen(expected) ? expected : undefined;
  if (!type) {
    const first = resolve(trial);
    type = resultType(trial.values);
    const isMixed = !!unboxed(type) && trial.values.some((value) => unboxed(value.type) !== unboxed(type!));
    if (expected && isMixed)
      throw new Obstacle(
        'The results of this switch differ in type, so its own depends on the overload. Assign it to a variable first',
      );
    if (trial.values.every((value) => convert(value, type!) === value))
      return { kind: 'switch', type, at: node, ...first };
  }
  return { kind: 'switch', type, at: node, ...resolve({ type, values: [] }) };
}
