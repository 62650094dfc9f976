import * as jca from 'jca-ts';
import * as bc from 'jca-ts/bc';
import { translate } from 'jca-ts/translate';
import * as util from 'jca-ts/util';
import path from 'node:path';
import ts from 'typescript';

const sourceOf = ([name, text]) => ({ path: `${name}.java`, text });

/** Translates Java files, given by their names. Those in `project` are on the source path. */
export async function translated(files, { project = {}, ...options } = {} as Record<string, unknown>) {
  const find = (_, name) =>
    Object.entries(project as object)
      .filter(([key]) => key === name)
      .map(sourceOf);
  const result = await translate(Object.entries(files).map(sourceOf), { ...options, sourcePath: { find } });
  const modules = new Map<string, object>([
    ['jca-ts', jca],
    ['jca-ts/bc', bc],
    ['jca-ts/util', util],
  ]);

  function load(file) {
    const known = modules.get(file);
    if (known) return known;
    const exports = {};
    modules.set(file, exports);
    const { code } = result.files.find((each) => each.path.replace(/\.ts$/, '.js') === file)!;
    const { outputText } = ts.transpileModule(code, {
      compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    });
    const require = (from) => load(from.startsWith('.') ? path.posix.join(path.posix.dirname(file), from) : from);
    new Function('require', 'exports', outputText)(require, exports);
    return exports;
  }

  const namesOf = (isTranslated) =>
    result.members.filter((each) => each.translated === isTranslated).map((each) => `${each.class}.${each.name}`);
  return {
    ...result,
    code: result.files.map(({ code }) => code).join('\n'),
    translatedNames: namesOf(true),
    leftOutNames: namesOf(false),
    /** The class of a qualified name, running. */
    classNamed: (name) => load(`${name.replaceAll('.', '/')}.js`)[name.replace(/.*\./, '')],
  };
}
