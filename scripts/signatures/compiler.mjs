// Asks TypeScript about the package's source: what it exports, and which expressions compile.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const QUESTIONS = path.resolve('src/questions.ts');
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const host = ts.createCompilerHost(options);
const parsed = new Map();

/** Compiles `lines` as a module that has each entry point under its prefix, and gives their statements. */
function compile(entryPoints, lines) {
  const imports = Object.entries(entryPoints)
    .map(([prefix, specifier]) => [prefix, specifier.split('/')[1] ?? 'index'])
    .filter(([, name]) => fs.existsSync(`src/${name}.ts`))
    .map(([prefix, name]) => `import * as ${prefix} from './${name}.js';`);
  const text = [...imports, ...lines].join('\n').replace(/\bjs\./g, 'globalThis.');
  parsed.set(QUESTIONS, ts.createSourceFile(QUESTIONS, text, options.target, true));
  const getSourceFile = (file, ...rest) =>
    parsed.get(file) ?? parsed.set(file, host.getSourceFile(file, ...rest)).get(file);
  const program = ts.createProgram([QUESTIONS], options, { ...host, getSourceFile });
  return { program, checker: program.getTypeChecker(), file: parsed.get(QUESTIONS), imports: imports.length };
}

/** Every export whose name could be a class's, such as `jca.KeyStore` and `jca.KeyStore.Entry`, with the names of its
 * `statics` and `members`. A class's `ancestors` are itself and what it extends. */
export function exportedClasses(entryPoints) {
  const { checker, file } = compile(entryPoints, []);
  const found = new Map();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const namesIn = (type) => checker.getPropertiesOfType(type).map(({ name }) => name);
  const lineOf = (type) => [type.symbol, ...checker.getBaseTypes(type.target ?? type).flatMap(lineOf)];
  const having = (symbol, flags) => (symbol?.flags & flags ? symbol : undefined);
  function add(name, typeSymbol, valueSymbol) {
    const value = valueSymbol && checker.getTypeOfSymbol(valueSymbol);
    const type = typeSymbol && checker.getDeclaredTypeOfSymbol(typeSymbol);
    const statics = value ? namesIn(value) : [];
    const hasInstances =
      valueSymbol?.flags & ts.SymbolFlags.Class ||
      value?.getConstructSignatures().length > 0 ||
      statics.some((each) => each.includes('@hasInstance'));
    const ancestors = type?.symbol?.flags & ts.SymbolFlags.Class ? lineOf(type) : undefined;
    found.set(name, {
      ancestors,
      isType: type !== undefined,
      hasInstances,
      statics,
      members: type ? namesIn(type) : [],
    });
    for (const nested of (typeSymbol ?? valueSymbol)?.exports?.values() ?? []) {
      if (having(nested, ts.SymbolFlags.Type)) add(`${name}.${nested.name}`, nested, value?.getProperty(nested.name));
    }
  }
  for (const { importClause, moduleSpecifier } of file.statements) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))) {
      const [type, value] = [ts.SymbolFlags.Type, ts.SymbolFlags.Value].map((flags) => having(resolved(symbol), flags));
      if (/^[A-Z]/.test(symbol.name)) add(`${importClause.namedBindings.name.text}.${symbol.name}`, type, value);
    }
  }
  return found;
}

/**
 * Compiles each trial, `{ variables: { name: type }, expression, results: [type] }`. A trial that compiles is answered with
 * the first of its `results` that its value fits, whether that may be null, and which arguments may be.
 */
export function tryAll(entryPoints, trials) {
  const answers = answersTo(entryPoints, trials);
  // Where parameters are a union of tuples, the null that one of them allows may belong to another overload.
  const doubts = answers.flatMap((answer, index) => answer?.takesNull.map((position) => ({ index, position })) ?? []);
  const withNull = doubts.map(({ index, position }) => {
    const { expression } = trials[index];
    return {
      ...trials[index],
      expression: expression.replace(`$${position}`, () => `js.Math.random() ? null : $${position}`),
    };
  });
  answersTo(entryPoints, withNull).forEach((answer, i) => {
    const { index, position } = doubts[i];
    if (!answer) answers[index].takesNull = answers[index].takesNull.filter((each) => each !== position);
  });
  return answers;
}

function answersTo(entryPoints, trials) {
  const lines = trials.map(({ variables, expression, results }) => {
    const parameters = Object.entries(variables).map(([name, type]) => `${name}: ${type}`);
    return `(${[`_: [${results}]`, ...parameters]}) => ${expression};`;
  });
  const { program, checker, file, imports } = compile(entryPoints, lines);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  const failed = new Set(errors.map(({ start }) => file.getLineAndCharacterOfPosition(start).line - imports));
  const hasNull = (type) => (type?.isUnion() ? type.types : [type]).some((each) => each?.flags & ts.TypeFlags.Null);
  return file.statements.slice(imports).map(({ expression: { parameters, body } }, index) => {
    if (failed.has(index)) return undefined;
    const value = checker.getTypeAtLocation(body);
    const present = value.flags & ts.TypeFlags.Unknown ? value : checker.getNonNullableType(value);
    const results = parameters[0].type.elements.map((node) => checker.getTypeFromTypeNode(node));
    const takesNull = [...(body.arguments ?? []).entries()].filter(([, each]) =>
      hasNull(checker.getContextualType(each)),
    );
    return {
      result: results.findIndex((type) => checker.isTypeAssignableTo(present, type)),
      nullable: hasNull(value),
      takesNull: takesNull.map(([position]) => position),
    };
  });
}
