// `try`, with its resources and its catches.
import type * as Js from '../../print/tree.js';
import { classesOf } from '../../resolve/relations.js';
import type { Block, Catch, Try } from '../../resolve/tree.js';
import { isClass } from '../../resolve/types.js';
import { descendants } from '../../resolve/walk.js';
import { isHarmless } from '../analysis/effects.js';
import { NEVER } from '../analysis/nulls.js';
import { isReassigned } from '../analysis/variables.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { lowerEffect } from './expressions.js';
import { required } from './type-tests.js';

export function lowerBlock({ lock, statements, closingComments }: Block, frame: Frame): Js.Block {
  const mayShow = !!lock && (!isHarmless(lock) || frame.program.nulls.of(lock) > NEVER);
  const first = mayShow ? [js.statement(required(lock, frame))] : [];
  return { kind: 'block', statements: [...first, ...frame.statements(statements)], closingComments };
}

const takesAll = ({ types }: Catch): boolean => types.some((type) => isClass(type, 'java.lang.Throwable'));

function handlerOf(catches: readonly Catch[], frame: Frame): { name: string; body: Js.Block } {
  const { module } = frame;
  const name = frame.spareName('error');
  const classesTaken = (clause: Catch): Js.Expression[] =>
    clause.types.map((type) => module.classValue(classesOf(type)[0]));
  const isUsed = ({ variable, body }: Catch): boolean =>
    descendants(body).some(
      (node) =>
        (node.kind === 'local' && node.variable === variable) ||
        node.kind === 'class' ||
        (node.kind === 'new' && !!node.anonymous),
    );
  const bound = (clause: Catch, value: Js.Expression): Js.Statement => {
    const changes = isReassigned(clause.variable);
    return js.declare(
      changes ? 'let' : 'const',
      frame.declare(clause.variable),
      value,
      changes ? frame.typeOf(clause.variable) : undefined,
    );
  };
  const after = (first: readonly Js.Statement[], clause: Catch): Js.Block => {
    const body = lowerBlock(clause.body, frame);
    return { ...body, statements: [...first, ...body.statements] };
  };

  const [first] = catches;
  if (catches.length === 1) {
    const taken = module.call('caught', js.name(name), ...(takesAll(first) ? [] : classesTaken(first)));
    return { name, body: after([isUsed(first) ? bound(first, taken) : js.statement(taken)], first) };
  }
  const isShared = catches.every(({ variable }) => variable.name === first.variable.name && !isReassigned(variable));
  const thrown = js.name(isShared ? frame.declare(first.variable) : frame.freshName('thrown'));
  const branches = catches.map((clause) => {
    if (isShared) frame.variables.set(clause.variable, thrown);
    const test = takesAll(clause)
      ? undefined
      : js.chain(
          '||',
          classesTaken(clause).map((type) => js.binary(thrown, 'instanceof', type)),
        );
    return { test, then: after(isShared || !isUsed(clause) ? [] : [bound(clause, thrown)], clause) };
  });
  const chain = branches.reduceRight<Js.Statement>(
    (otherwise, { test, then }) => (test ? { kind: 'if', test, then, otherwise } : then),
    js.block([{ kind: 'throw', value: thrown }]),
  );
  return { name, body: js.block([js.declare('const', thrown.name, module.call('caught', js.name(name))), chain]) };
}

/** JLS 14.20.3.1. */
function closing({ resources, closers, body }: Try, frame: Frame): Js.Statement[] {
  const list = js.name(frame.freshName('resources'));
  const on = (method: string, ...operands: Js.Expression[]): Js.Expression =>
    js.call(js.member(list, method), ...operands);
  const opened = resources.flatMap((resource) =>
    frame.hoisting(() => {
      if (resource.kind !== 'declare') return [js.statement(on('add', frame.value(resource)))];
      const value = on('add', frame.value(resource.value!));
      return [js.declare('const', frame.declare(resource.variable), value, frame.typeOf(resource.variable))];
    }),
  );
  // `Resources` makes these calls, so they are written only to find out whether they can be.
  closers.forEach((closer) => lowerEffect(closer, frame));
  const inner = lowerBlock(body, frame);
  const name = frame.spareName('error');
  const handler = { name, body: js.block([{ kind: 'throw', value: on('closeAfter', js.name(name)) }]) };
  return [
    js.declare('const', list.name, js.construct(frame.module.library('Resources'))),
    {
      kind: 'try',
      body: { ...inner, statements: [...opened, ...inner.statements] },
      handler,
      finalizer: js.block([js.statement(on('close'))]),
    },
  ];
}

export function lowerTry(node: Try, frame: Frame): Js.Statement[] {
  const { resources, catches, finalizer } = node;
  const body = resources.length > 0 ? js.block(closing(node, frame)) : lowerBlock(node.body, frame);
  if (catches.length === 0 && !finalizer) return resources.length > 0 ? [...body.statements] : [body];
  return [
    {
      kind: 'try',
      body,
      handler: catches.length > 0 ? handlerOf(catches, frame) : undefined,
      finalizer: finalizer && lowerBlock(finalizer, frame),
    },
  ];
}
