// The heads of methods.
import { Obstacle, attempt } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { bodyOf } from '../../resolve/bodies.js';
import { bindingsIn } from '../../resolve/relations.js';
import type { MethodSymbol } from '../../resolve/symbols.js';
import { type TypeVariable, erase, isObject, substitute } from '../../resolve/types.js';
import { NULLABLE } from '../analysis/nulls.js';
import type { Frame } from '../frame.js';
import { allowedName, overrideOf } from '../member-names.js';
import type { ModuleNames } from '../module-names.js';
import type { Program } from '../program.js';
import type { ClassContext } from './context.js';

export type Signature = Pick<Js.Method, 'typeParameters' | 'parameters' | 'result'>;

export function typeParametersOf(variables: readonly TypeVariable[], module: ModuleNames): Js.TypeText[] {
  return variables.map((variable) => {
    const bounds = variable
      .bounds()
      .filter((bound) => !isObject(bound))
      .map((bound) => attempt(() => module.type(bound)));
    const kept = bounds.filter((bound) => !(bound instanceof Obstacle) && bound !== 'unknown');
    return kept.length > 0 ? `${module.type(variable)} extends ${kept.join(' & ')}` : module.type(variable);
  });
}

/** Whether the type of a method's result includes null. That of the library's method which it overrides may not. */
export function givesNull(method: MethodSymbol, program: Program): boolean {
  const isBound =
    program.families.of(method).some(({ owner }) => owner.isLibrary) && !overrideOf(method, method.owner)?.mayGiveNull;
  return !isBound && program.nulls.ofResult(method) >= NULLABLE;
}

/** The head of a method whose body is being written, with its parameters declared. */
export function ownSignature(method: MethodSymbol, frame: Frame): Signature {
  const { program, module } = frame;
  const parameters = bodyOf(method)!.parameters.map((variable, i, all) => ({
    name: frame.declare(variable),
    type: i === all.length - 1 && program.hasRest(method) ? module.type(variable.type) : frame.typeOf(variable),
    isRest: i === all.length - 1 && program.hasRest(method),
  }));
  const result = method.isConstructor
    ? undefined
    : frame.type(method.result, givesNull(method, program) ? NULLABLE : 0);
  return { typeParameters: typeParametersOf(method.typeParameters, module), parameters, result };
}

/** The head of any method as the class has it. A type that has no translation is left open. */
export function signatureIn(context: ClassContext, method: MethodSymbol): Signature {
  const { program, module, symbol } = context;
  const frame = context.frameOf(method);
  const bindings = new Map(method.isStatic ? [] : bindingsIn(symbol.type, method.owner));
  // A constructor in TypeScript has no type parameters.
  if (method.isConstructor) method.typeParameters.forEach((variable) => bindings.set(variable, erase(variable)));
  const parameters = method.parameters.map((type, i, all) => ({
    name: allowedName(method.declaration.parameters[i].name),
    type: frame.typeOr(
      i === all.length - 1 && program.hasRest(method) ? 'unknown[]' : 'unknown',
      substitute(type, bindings),
      i === all.length - 1 && program.hasRest(method) ? 0 : program.nulls.ofParameter(method, i),
    ),
    isRest: i === all.length - 1 && program.hasRest(method),
  }));
  const result = method.isConstructor
    ? undefined
    : frame.typeOr('never', substitute(method.result, bindings), givesNull(method, program) ? NULLABLE : 0);
  return { typeParameters: typeParametersOf(method.typeParameters, module), parameters, result };
}

/** The type of a list of arguments. */
export const tupleOf = (parameters: readonly Js.Parameter[]): Js.TypeText =>
  `[${parameters.map(({ type }) => type).join(', ')}]`;
