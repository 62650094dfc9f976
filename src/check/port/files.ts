// Finds the port's file for each class, and gives the way to start the port's side.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Callable, CallableClass, OutputFile } from '../../translate/report.js';
import { simpleName } from '../methods.js';
import type { Launch } from '../side.js';
import type { HookSettings } from './hooks.js';

/** Set in the process that is to be the port's side. */
export const PORT_SIDE = 'JCA_TS_PORT_SIDE';

/** What the port's side is told first. */
export interface PortSetup extends HookSettings {
  readonly methods: readonly Callable[];
  readonly classes: readonly CallableClass[];
  /** The file of each class that has one, by its binary name. */
  readonly files: Readonly<Record<string, string>>;
  readonly javaRelease: number;
}

const CODE = /(?<!\.d|\.test|\.spec)\.(m?ts|[cm]?js)$/;

function codeIn(place: string): string[] {
  if (!fs.statSync(place).isDirectory()) return [fs.realpathSync(place)];
  return fs.readdirSync(place, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(place, entry.name);
    const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules';
    return !isSkipped && (entry.isDirectory() || (CODE.test(file) && fs.existsSync(file))) ? codeIn(file) : [];
  });
}

/** A name without its case and its separators, so that `aes-util` is `AESUtil`. */
const loosely = (name: string): string => name.toLowerCase().replace(/[-_.]/g, '');

/** The first file whose code matches a pattern, in which `$` is part of a name. */
function declaring(pattern: string, files: readonly string[]): string | undefined {
  const expression = new RegExp(pattern.replaceAll('$', '\\$'));
  return files.find((file) => expression.test(fs.readFileSync(file, 'utf8')));
}

/** The file of a class: where the translator puts it, or by its name, or by what it declares. */
function fileOf({ module, binaryName, exportedAs }: CallableClass, files: readonly string[]): string | undefined {
  const stem = (file: string): string => file.replace(CODE, '').replaceAll(path.sep, '/');
  const named = (name: string): string | undefined =>
    files.find((file) => loosely(path.basename(stem(file))) === loosely(name));
  return (
    files.find((file) => stem(file).endsWith(`/${stem(module)}`)) ??
    named(simpleName(binaryName)) ??
    declaring(`\\b(class|const|namespace|enum)\\s+(${exportedAs}|${simpleName(binaryName)})\\b`, files) ??
    named(path.basename(stem(module)))
  );
}

/** The file of each class. A class that has none by name gets a file of no other class's that has its functions. */
function filesOf({ classes, methods }: PortRequest, all: readonly string[]): PortSetup['files'] {
  const byName = classes.map((each) => fileOf(each, all));
  const unclaimed = all.filter((file) => !byName.includes(file));
  const entries = classes.flatMap(({ binaryName }, i) => {
    const names = methods.filter((each) => each.isStatic && each.binaryName === binaryName).map(({ name }) => name);
    const functions = `(function\\s+|const\\s+|exports\\.)(${names.join('|')})\\b`;
    const file = byName[i] ?? (names.length > 0 && declaring(functions, unclaimed));
    return file ? [[binaryName, file]] : [];
  });
  return Object.fromEntries(entries);
}

/** The port, and what is known of the Java. */
export interface PortRequest extends Pick<PortSetup, 'methods' | 'classes' | 'javaRelease'> {
  /** A folder, or one file. */
  readonly against: string;
  /** The file of the running command. */
  readonly command: string;
  /** The translator's output. */
  readonly typeScript: readonly OutputFile[];
  javaScript(): readonly OutputFile[];
}

/** Lays out the port's side. */
export function launchPort(request: PortRequest, scratch: string): Launch {
  const { against, command, methods, classes, javaRelease } = request;
  // Beside its compiled form, the TypeScript is the one that was edited last.
  const all = codeIn(against).sort((a, b) => Number(b.endsWith('ts')) - Number(a.endsWith('ts')));
  if (all.length === 0) throw new Error(`There is no TypeScript or JavaScript in ${against}`);

  // These need no compiler, which Node 20 lacks.
  let javaScript: readonly OutputFile[] | undefined;
  const untouched = request.typeScript.flatMap(({ path: name, code }, i) => {
    const file = all.find((each) => each.endsWith(path.sep + path.normalize(name)));
    if (!file || fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== code) return [];
    return [[pathToFileURL(file).href, (javaScript ??= request.javaScript())[i].code]];
  });

  // The hooks do not reach `require`, which looks in NODE_PATH last.
  const packages = path.join(scratch, 'packages');
  fs.mkdirSync(packages);
  fs.symlinkSync(path.resolve(command, '../../..'), path.join(packages, 'jca-ts'), 'junction');
  const setup: PortSetup = {
    home: pathToFileURL(command).href,
    folder: pathToFileURL(all[0]).href,
    untouched: Object.fromEntries(untouched),
    files: filesOf(request, all),
    methods,
    classes,
    javaRelease,
  };
  const NODE_PATH = [process.env.NODE_PATH, packages].filter(Boolean).join(path.delimiter);
  return {
    command: process.execPath,
    args: [...process.execArgv.filter((each) => each.startsWith('--conditions=')), command, 'check'],
    env: { [PORT_SIDE]: '1', NODE_PATH },
    setup: JSON.stringify(setup),
  };
}
