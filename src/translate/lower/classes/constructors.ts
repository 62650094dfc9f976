// Java's constructors as the one constructor of a JavaScript class.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { bodyOf, nodesOf } from '../../resolve/bodies.js';
import type { ClassSymbol, MethodSymbol } from '../../resolve/symbols.js';
import { isSynthetic } from '../../resolve/synthetic.js';
import type { New } from '../../resolve/tree.js';
import { initializersOf } from '../../select/initializers.js';
import { obstacleToInstances } from '../../select/shortfall.js';
import { firstCallOf } from '../analysis/construction.js';
import { constructorArguments } from '../code/calls.js';
import { lowerBlock } from '../code/try.js';
import * as js from '../js.js';
import { unusedName } from '../member-names.js';
import { accessOf } from './access.js';
import { constructorsOf, tagOf } from './constructor-tags.js';
import type { ClassContext } from './context.js';
import { conditionFor } from './dispatch.js';
import { initializesInConstructor, initializingStatements } from './fields.js';

import { ownSignature, signatureIn, tupleOf } from './signatures.js';
import { isLazy } from './static-order.js';
import { commentsOf, failure } from './stubs.js';

/** One of Java's constructors. One that starts with `this(…)` sets the arguments for the next, and has `rest` to run after it. */
interface Branch {
  readonly method: MethodSymbol;
  readonly parameters: readonly Js.Parameter[];
  readonly body: Js.Block;
  readonly delegate?: MethodSymbol;
}

/** The names that the merged constructor has besides those of Java's. */
interface Names {
  readonly leading: readonly Js.Parameter[];
  readonly list: string;
  readonly rest: string;
}

/** Whether the class has `extends` in the output. */
export const hasBase = (symbol: ClassSymbol): boolean =>
  !!symbol.superclass?.superclass && !obstacleToInstances(symbol);

function namesOf(context: ClassContext, constructors: readonly MethodSymbol[]): Names {
  const { symbol, module } = context;
  const members = [...constructors, ...initializersOf(symbol, false)];
  const taken = new Set(members.flatMap((member) => [...context.frameOf(member).names]));
  const free = (base: string): string => unusedName(base, (name) => taken.has(name));
  const ofEnum = [
    { name: free('constantName'), type: 'string' },
    { name: free('ordinal'), type: 'number' },
  ];
  const leading = symbol.isEnum
    ? ofEnum
    : symbol.isInner
      ? [{ name: free('outer'), type: module.type(symbol.outer!.type) }]
      : [];
  return { leading, list: free('args'), rest: free('afterwards') };
}

const superCall = (operands: readonly Js.Expression[]): Js.Statement =>
  js.statement(js.call(js.name('super'), ...operands));

/** A call of `super` with arguments that TypeScript does not look into. */
function superCallWith(list: Js.Expression, { symbol, module }: ClassContext): Js.Statement {
  const base = module.type(symbol.supertypes[0]);
  return superCall([
    js.prefix('...', js.as(list, `${module.libraryType('js.ConstructorParameters')}<typeof ${base}>`)),
  ]);
}

/** Whether the constructor in which a chain of `this(…)` ends has a `return`, which would leave the merged one. */
function endsByReturn(constructor: MethodSymbol): boolean {
  const call = firstCallOf(constructor);
  return call?.isSuper === false
    ? endsByReturn(call.method)
    : nodesOf(constructor).some(({ kind }) => kind === 'return');
}

function branchOf(method: MethodSymbol, names: Names, context: ClassContext): Branch {
  const { symbol, program } = context;
  const leading = names.leading.map(({ name }) => js.name(name));
  const written = context.write(method, (frame): Branch => {
    frame.outerParameter = symbol.isInner ? leading[0].name : undefined;
    const { parameters, typeParameters } = ownSignature(method, frame);
    if (typeParameters?.length)
      throw new Obstacle(
        'A constructor in TypeScript has no type parameters. Move them to the class, or to a static method',
      );
    const call = firstCallOf(method)!;
    const operands = constructorArguments(call, frame);
    const body = lowerBlock(bodyOf(method)!.block!, frame);
    if (!call.isSuper) {
      if (endsByReturn(call.method) && body.statements.length > 0) {
        throw new Obstacle('This constructor goes on after one that has a return. Turn that return into an else');
      }
      const next = js.statement(js.binary(js.name(names.list), '=', js.array(operands)));
      const rest =
        body.statements.length > 0
          ? [js.statement(js.call(js.member(js.name(names.rest), 'unshift'), js.arrow(body)))]
          : [];
      return { method, parameters, body: js.block([next, ...rest]), delegate: call.method };
    }
    const start = hasBase(symbol) ? [superCall(symbol.isEnum ? leading : operands)] : [];
    if (symbol.isInner)
      start.push(js.statement(js.binary(js.member(js.THIS, program.names.outerFieldOf(symbol)), '=', leading[0])));
    if (initializesInConstructor(symbol, program))
      start.push(...initializingStatements(initializersOf(symbol, false), context, frame.outerParameter));
    return { method, parameters, body: { ...body, statements: [...start, ...body.statements] } };
  });
  if (written) return written;
  const fails = js.block([failure(method, context)]);
  const body = hasBase(symbol) ? js.block([superCallWith(js.call(js.arrow(fails)), context)]) : fails;
  return { method, parameters: signatureIn(context, method).parameters, body };
}

/** How many constructors a constructor passes its arguments through. */
function chainLength(branch: Branch, all: readonly Branch[]): number {
  let length = 0;
  for (let next = branch; next.delegate && length <= all.length; length++)
    next = all.find(({ method }) => method === next.delegate)!;
  return length;
}

function mergedBody(branches: readonly Branch[], names: Names, context: ClassContext): Js.Statement[] {
  const list = js.name(names.list);
  const opened = ({ method, parameters, body }: Branch): Js.Block => {
    const skipped = tagOf(method, context.program) ? [{ name: '', type: 'symbol' }] : [];
    const all = [...skipped, ...parameters];
    const unpack =
      parameters.length > 0
        ? [js.declare('let', `[${all.map(({ name }) => name).join(', ')}]`, js.as(list, tupleOf(all)))]
        : [];
    const isFixed = !nodesOf(method).some(
      (node) =>
        node.kind === 'assign' &&
        node.target.kind === 'local' &&
        bodyOf(method)!.parameters.includes(node.target.variable),
    );
    return {
      ...body,
      statements: [
        ...unpack.map((each): Js.Statement => (isFixed ? { ...each, kind: 'const' } : each)),
        ...body.statements,
      ],
    };
  };
  const methodsOf = (some: readonly Branch[]): MethodSymbol[] => some.map(({ method }) => method);
  const ordered = [...branches].sort((a, b) => chainLength(b, branches) - chainLength(a, branches));
  const testOf = (branch: Branch): Js.Expression =>
    conditionFor(branch.method, methodsOf(ordered.slice(ordered.indexOf(branch) + 1)), list, context);
  const passing = ordered
    .filter(({ delegate }) => delegate)
    .map((branch): Js.Statement => ({ kind: 'if', test: testOf(branch), then: opened(branch) }));
  const ending = ordered.filter(({ delegate }) => !delegate);
  const chain = ending
    .slice(0, -1)
    .reduceRight<Js.Statement>(
      (otherwise, branch) => ({ kind: 'if', test: testOf(branch), then: opened(branch), otherwise }),
      opened(ending[ending.length - 1]),
    );
  const statements = [...passing, ...(chain.kind === 'block' ? chain.statements : [chain])];
  if (!branches.some(({ delegate, body }) => delegate && body.statements.length > 1)) return statements;
  const run: Js.Statement = {
    kind: 'forOf',
    keyword: 'const',
    name: 'step',
    iterable: js.name(names.rest),
    body: js.statement(js.call(js.name('step'))),
  };
  return [js.declare('const', names.rest, js.array([]), '(() => void)[]'), ...statements, run];
}

/** An anonymous class takes its superclass's arguments, and needs a constructor only for its blocks. */
function anonymousConstructor(context: ClassContext): Js.Member[] {
  const { symbol, program } = context;
  if (!initializesInConstructor(symbol, program)) return [];
  const list = namesOf(context, []).list;
  const made = nodesOf(context.around!.member).find((node) => node.kind === 'new' && node.anonymous === symbol) as New;
  const takesArguments = made.arguments.length > 0 || !!made.outer || symbol.superclass!.isEnum;
  const start = takesArguments ? [superCallWith(js.name(list), context)] : hasBase(symbol) ? [superCall([])] : [];
  const body = js.block([...start, ...initializingStatements(initializersOf(symbol, false), context)]);
  return [
    {
      kind: 'method',
      modifiers: [],
      name: 'constructor',
      parameters: takesArguments ? [{ name: list, type: 'unknown[]', isRest: true }] : [],
      body,
    },
  ];
}

export function lowerConstructors(context: ClassContext): Js.Member[] {
  const { symbol, program, module } = context;
  if (symbol.isAnonymous) return anonymousConstructor(context);
  const constructors = constructorsOf(symbol, program);
  if (constructors.length === 0) return [];
  const names = namesOf(context, constructors);
  const branches = constructors.map((method) => branchOf(method, names, context));
  const hasInstanceMembers = symbol.members.some((member) => !member.isStatic && member.name !== 'new');
  const isConstructed = hasInstanceMembers || constructors.some((method) => program.usage.constructed.has(method));
  const first =
    isLazy(symbol, program) && isConstructed
      ? [js.statement(module.call('initialize', module.classValue(symbol)))]
      : [];
  const isBase = [...program.selection.classes].some(({ superclass }) => superclass === symbol);
  const modifiers =
    !isBase && constructors.every((method) => accessOf(method, program).private || symbol.isEnum)
      ? (['private'] as const)
      : [];
  const base = { kind: 'method', modifiers, name: 'constructor' } as const;

  if (branches.length === 1) {
    const [{ method, parameters, body }] = branches;
    const statements = [...first, ...body.statements];
    const [only] = statements;
    const passesNothing =
      statements.length === 1 &&
      only.kind === 'expression' &&
      hasBase(symbol) &&
      !symbol.isEnum &&
      firstCallOf(method)?.method.parameters.length === 0;
    const isImplied = isSynthetic(method.declaration) && parameters.length === 0 && !program.shortfall.causeOf(method);
    if (
      isImplied &&
      (statements.length === 0 ||
        (passesNothing && symbol.superclass!.constructors.length === 1) ||
        (symbol.isEnum && statements.length === 1))
    )
      return [];
    return [
      {
        ...base,
        ...commentsOf(method, context),
        parameters: [...names.leading, ...parameters],
        body: { ...body, statements },
      },
    ];
  }
  const heads = branches.map(({ method, parameters }, i): Js.Method => {
    const tag = tagOf(method, program);
    const tagged = tag
      ? [{ name: '_tag', type: `typeof ${(module.classValue(symbol) as Js.Identifier).name}.${tag}` }]
      : [];
    return {
      ...base,
      comments: commentsOf(method, context).comments,
      startsParagraph: i === 0,
      parameters: [...names.leading, ...tagged, ...parameters],
    };
  });
  const parameters = [...names.leading, { name: names.list, type: 'unknown[]', isRest: true }];
  return [...heads, { ...base, parameters, body: js.block([...first, ...mergedBody(branches, names, context)]) }];
}
