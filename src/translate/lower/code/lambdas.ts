// Lambdas. One for an interface of the library is a function, and one for an interface of the sources is an object.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { isFunctionType } from '../../resolve/library-rules.js';
import { classesOf } from '../../resolve/relations.js';
import type { Variable } from '../../resolve/symbols.js';
import type { Block, Lambda } from '../../resolve/tree.js';
import { NULLABLE } from '../analysis/nulls.js';
import { isReassigned } from '../analysis/variables.js';
import { isWrittenAsClass } from '../classes/interfaces.js';
import type { Exit, Frame } from '../frame.js';
import * as js from '../js.js';
import { required } from './type-tests.js';

/** A block as the body of an arrow function, which is a bare expression where that says the same. */
export function arrowBody(block: Js.Block): Js.Expression | Js.Block {
  const [only, ...others] = block.statements;
  if (!only || others.length > 0 || only.comments?.length || only.trailingComment || block.closingComments?.length)
    return block;
  return (only.kind === 'return' ? only.value : only.kind === 'expression' ? only.expression : undefined) ?? block;
}

export function lowerFunction(variables: readonly Variable[], body: Block, exit: Exit, frame: Frame): Js.Expression {
  const parameters = variables.map((variable) => ({ name: frame.declare(variable), type: frame.typeOf(variable) }));
  const statements = frame.within({ exit, breakLabel: undefined }, () => frame.statements(body.statements));
  // These names were made up, and are free again.
  variables.forEach(({ shadows }, i) => shadows && frame.names.delete(parameters[i].name));
  return {
    kind: 'arrow',
    parameters,
    body: arrowBody({ kind: 'block', statements, closingComments: body.closingComments }),
  };
}

export function lowerLambda({ type, method, parameters, body, captured }: Lambda, frame: Frame): Js.Expression {
  const { program, module } = frame;
  const [symbol] = classesOf(type);
  const isFunction = isFunctionType(type) && symbol.isLibrary;
  if (symbol.isLibrary && !isFunction && method.name !== 'close')
    throw new Obstacle(`A lambda for ${symbol.name} has no translation. Write a class for it`);
  if (method.typeParameters.length > 0)
    throw new Obstacle(`A reference for the generic method ${method.name} has no translation. Write a class for it`);
  const values = captured ? [required(captured.value, frame)] : [];
  const isFixed =
    captured?.value.kind === 'local' && values[0].kind === 'name' && !isReassigned(captured.value.variable);
  if (isFixed) frame.variables.set(captured.variable, values[0]);
  const names = captured && !isFixed ? [frame.declare(captured.variable)] : [];
  const takesNull = !method.owner.isLibrary && program.nulls.ofResult(method) >= NULLABLE;
  let code = lowerFunction(parameters, body, { takesNull }, frame);
  if (!isFunction) {
    code = { kind: 'object', properties: [[program.names.of(method), code]] };
    if (!symbol.isLibrary && isWrittenAsClass(symbol, program))
      code = js.generic(module.call('implement', module.classValue(symbol), code), [module.type(type)]);
  }
  return frame.binding(names, values, code);
}
