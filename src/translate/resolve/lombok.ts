// The members that Lombok adds. What is not made here stays unknown, so code that uses it is refused.
import type * as Syntax from '../parse/tree.js';
import { Synthetic, named, primitive } from './synthetic.js';

/** For each annotation: the class of `log`, the class that makes it, and the method. */
const LOGGERS: Readonly<Record<string, readonly [string, string, string]>> = {
  Slf4j: ['org.slf4j.Logger', 'org.slf4j.LoggerFactory', 'getLogger'],
  Log4j: ['org.apache.log4j.Logger', 'org.apache.log4j.Logger', 'getLogger'],
  Log4j2: ['org.apache.logging.log4j.Logger', 'org.apache.logging.log4j.LogManager', 'getLogger'],
  CommonsLog: ['org.apache.commons.logging.Log', 'org.apache.commons.logging.LogFactory', 'getLog'],
  Log: ['java.util.logging.Logger', 'java.util.logging.Logger', 'getLogger'],
};

/** The annotation of a simple name on a declaration, if it is Lombok's. */
export function lombokAnnotation(
  on: Syntax.Declaration,
  name: string,
  unit: Syntax.Unit,
): Syntax.Annotation | undefined {
  const isLombok = (qualified: string): boolean => qualified.startsWith('lombok.') && qualified.endsWith(`.${name}`);
  const single = unit.imports.find((each) => !each.isWildcard && each.name.endsWith(`.${name}`));
  const isImported = single
    ? isLombok(single.name)
    : unit.imports.some((each) => each.isWildcard && isLombok(`${each.name}.${name}`)) ||
      (unit.isSnippet && name !== 'Value' && name !== 'NonNull');
  return on.annotations.find((annotation) => isLombok(annotation.name) || (annotation.name === name && isImported));
}

/** A class as Lombok hands it to the compiler. */
export function withLombok(written: Syntax.ClassDeclaration, unit: Syntax.Unit): Syntax.ClassDeclaration {
  const find = (on: Syntax.Declaration, ...names: string[]): Syntax.Annotation | undefined =>
    names.map((name) => lombokAnnotation(on, name, unit)).find(Boolean);
  const make = new Synthetic(written);
  const nullChecks = (variables: readonly Syntax.Variable[]): Syntax.Statement[] =>
    variables
      .filter((variable) => find(variable, 'NonNull') && variable.type.kind !== 'primitive')
      .map(({ name }) => {
        const message = make.literal(`${name} is marked non-null but is null`);
        return make.statement(make.call('java.util.Objects', 'requireNonNull', make.name(name), message));
      });
  const checking = (method: Syntax.Method, variables: readonly Syntax.Variable[]): Syntax.Method => {
    const checks = nullChecks(variables);
    if (!method.body || checks.length === 0) return method;
    const statements = [...method.body.statements];
    statements.splice(statements[0]?.kind === 'constructorCall' ? 1 : 0, 0, ...checks);
    return { ...method, body: { ...method.body, statements } };
  };

  const own = written.members.map((member): Syntax.Member => {
    if (member.kind === 'initializer' || member.kind === 'constant') return member;
    const isStatic = find(written, 'UtilityClass') && member.name !== 'new';
    const isFinal = find(written, 'Value') && member.kind === 'field' && !member.modifiers.has('static');
    const modifiers = new Set([...member.modifiers, ...(isStatic ? ['static'] : isFinal ? ['final'] : [])]);
    return member.kind === 'method' ? checking({ ...member, modifiers }, member.parameters) : { ...member, modifiers };
  });
  const fields = own.filter((member) => member.kind === 'field');
  const state = fields.filter((field) => !field.modifiers.has('static'));
  const added: Syntax.Method[] = [];

  const constructor = (parameters: Syntax.Field[]): Syntax.Method =>
    checking(make.storingConstructor('public', parameters), parameters);
  const settable = state.filter((field) => !(field.modifiers.has('final') && field.initializer));
  const required = state.filter(
    (field) => !field.initializer && (field.modifiers.has('final') || find(field, 'NonNull')),
  );
  const isForced = required.some(({ modifiers }) => modifiers.has('final'));
  if (find(written, 'NoArgsConstructor')) added.push(isForced ? refused(constructor([])) : constructor([]));
  if (find(written, 'RequiredArgsConstructor')) added.push(constructor(required));
  if (find(written, 'AllArgsConstructor')) added.push(constructor(settable));
  if (added.length === 0 && !own.some((member) => member.kind === 'method' && member.name === 'new')) {
    if (find(written, 'Value', 'Builder')) added.push(constructor(settable));
    else if (find(written, 'Data')) added.push(constructor(required));
  }

  const methods: Syntax.Method[] = [];
  for (const field of fields) {
    const options = (find(field, 'Accessors') ?? find(written, 'Accessors'))?.arguments ?? new Map();
    if ([...options.keys()].some((key) => key !== 'chain')) continue;
    const wanted = (...names: string[]): boolean => {
      const annotation = find(field, names[0]) ?? (state.includes(field) ? find(written, ...names) : undefined);
      const level = annotation?.arguments.get('value');
      return !!annotation && !annotation.arguments.has('lazy') && !(level && 'name' in level && level.name === 'NONE');
    };
    const [getter, setter] = accessors(field, written, options.get('chain')?.value === true);
    if (wanted('Getter', 'Data', 'Value')) methods.push(getter);
    if (wanted('Setter', 'Data') && !field.modifiers.has('final')) methods.push(checking(setter, [field]));
  }
  methods.push(...objectMethods(written, state, unit.classes.includes(written), find));
  const isWritten = ({ name, parameters }: Syntax.Method): boolean =>
    own.some(
      (member) =>
        member.kind === 'method' &&
        member.name.toLowerCase() === name.toLowerCase() &&
        member.parameters.length === parameters.length,
    );

  const loggers = Object.keys(LOGGERS).filter((name) => find(written, name));
  const members = [...loggers.map((name) => logger(name, written)), ...own, ...added];
  const built = [
    written,
    ...own.filter((member): member is Syntax.Method => member.kind === 'method' && member.name === 'new'),
  ].find((each) => find(each, 'Builder')?.arguments.size === 0);
  const isCustomised = own.some(
    (member) =>
      'annotations' in member &&
      (member.name === `${written.name}Builder` ||
        member.annotations.some(({ name }) => /(Default|Singular)$/.test(name))),
  );
  if (built && !isCustomised && written.typeParameters.length === 0)
    members.push(...builder(written, built.kind === 'method' ? built.parameters : settable));
  return { ...written, members: [...members, ...methods.filter((method) => !isWritten(method))] };
}

/** A method that Lombok adds and that is not made exactly here. */
function refused(method: Syntax.Method): Syntax.Method {
  const make = new Synthetic(method);
  const what = `Lombok's ${method.name === 'new' ? 'forced constructor' : method.name}`;
  return {
    ...method,
    body: { ...method.body!, statements: [make.statement({ ...make.at, kind: 'unsupported', what })] },
  };
}

function logger(annotation: string, owner: Syntax.ClassDeclaration): Syntax.Field {
  const make = new Synthetic(owner);
  const [type, factory, method] = LOGGERS[annotation];
  const subject: Syntax.Expression =
    annotation === 'Log' ? make.literal(owner.name) : { ...make.at, kind: 'classLiteral', type: named(owner.name) };
  const initializer = make.call(factory, method, subject);
  return { ...make.variable('log', named(type), 'private static final'), kind: 'field', initializer };
}

/** The class that `@Builder` adds, and the method that makes one. */
function builder(owner: Syntax.ClassDeclaration, parameters: readonly Syntax.Variable[]): Syntax.Member[] {
  const make = new Synthetic(owner);
  const type = named(`${owner.name}Builder`);
  const made = (of: Syntax.NamedType, operands: Syntax.Expression[]): Syntax.Statement =>
    make.return({ ...make.at, kind: 'new', type: of, arguments: operands });
  const members = [
    ...parameters.map((each): Syntax.Field => ({ ...make.variable(each.name, each.type, 'private'), kind: 'field' })),
    ...parameters.map((each) =>
      make.method('public', type, each.name, [each], [make.store(each.name), make.return(make.name('this'))]),
    ),
    make.method(
      'public',
      named(owner.name),
      'build',
      [],
      [
        made(
          named(owner.name),
          parameters.map(({ name }) => make.name(name)),
        ),
      ],
    ),
  ];
  const head = make.variable(type.name, type, 'public static');
  return [
    { ...head, kind: 'class', form: 'class', typeParameters: [], interfaces: [], components: [], members },
    make.method('public static', type, 'builder', [], [made(type, [])]),
  ];
}

function accessors(field: Syntax.Field, owner: Syntax.ClassDeclaration, isChained: boolean): Syntax.Method[] {
  const make = new Synthetic(field);
  const isBoolean = field.type.kind === 'primitive' && field.type.name === 'boolean';
  const stem = isBoolean ? field.name.replace(/^is(?=[A-Z])/, '') : field.name;
  const property = stem[0].toUpperCase() + stem.slice(1);
  const isStatic = field.modifiers.has('static');
  const modifiers = isStatic ? 'public static' : 'public';
  const target = make.name(`${isStatic ? owner.name : 'this'}.${field.name}`);
  const store = make.statement({ ...make.at, kind: 'assign', target, value: make.name(field.name) });
  return [
    make.method(modifiers, field.type, (isBoolean ? 'is' : 'get') + property, [], [make.return(target)]),
    isChained && !isStatic
      ? make.method(modifiers, named(owner.name), `set${property}`, [field], [store, make.return(make.name('this'))])
      : make.method(modifiers, primitive('void'), `set${property}`, [field], [store]),
  ];
}

/** Lombok's `toString`, `equals` and `hashCode`. Each that is not made exactly is there to be refused. */
function objectMethods(
  owner: Syntax.ClassDeclaration,
  fields: readonly Syntax.Field[],
  isTopLevel: boolean,
  find: (on: Syntax.Declaration, ...names: string[]) => Syntax.Annotation | undefined,
): Syntax.Method[] {
  const make = new Synthetic(owner);
  const hasOnlyPlainFields = fields.every(
    (field) => field.type.kind !== 'array' && !field.annotations.some(({ name }) => /(Ex|In)clude$/.test(name)),
  );
  const methods: Syntax.Method[] = [];
  const printing = find(owner, 'ToString', 'Data', 'Value');
  if (printing) {
    const method = make.listingToString(`${owner.name}(`, fields, ')');
    // Lombok prints what a hand-written getter gives, and the names of the classes around.
    const hasOwnGetter = owner.members.some(
      (member) =>
        member.kind === 'method' &&
        fields.some(({ name }) => member.name.replace(/^(get|is)/, '').toLowerCase() === name.toLowerCase()),
    );
    const isPlain =
      hasOnlyPlainFields && !hasOwnGetter && printing.arguments.size === 0 && isTopLevel && owner.form === 'class';
    methods.push(isPlain ? method : refused(method));
  }
  if (find(owner, 'EqualsAndHashCode', 'Data', 'Value')) {
    const hashCode = make.method('public', primitive('int'), 'hashCode', [], []);
    methods.push(refused(make.comparingEquals(owner.name, [])), refused(hashCode));
  }
  return methods;
}
