// Finds a class's file in folders of any layout. Files are known by their names, and are read only when they are asked for.
import fs from 'node:fs';
import path from 'node:path';
import type { Source, SourcePath } from '../../translate/report.js';
import type { Decoder } from './decode.js';
import { ifReadable, javaFilesIn } from './java-files.js';

// These only spare the parser some files. It has the last word on what a file declares.
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const PACKAGE = /^\s*package\s([^;]+);/;
const DECLARATION = /\b(?:class|interface|enum|record)\s+([^\s<({]+)/g;

const TEST_FOLDER = /^(?:tests?|[a-z]+Test|test[A-Z]\w*)$/;

function add<T>(map: Map<string, T[]>, key: string, value: T): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Gives the same answer again for the same key, without asking `compute`. */
function remembering<T>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, compute(key));
    return answers.get(key)!;
  };
}

function indexOf(folders: readonly string[]): { byName: Map<string, string[]>; byFolder: Map<string, string[]> } {
  const byName = new Map<string, string[]>();
  const byFolder = new Map<string, string[]>();
  for (const file of javaFilesIn(folders)) {
    const cut = file.lastIndexOf(path.sep) + 1;
    add(byName, file.slice(cut, -'.java'.length), file);
    add(byFolder, file.slice(0, cut), file);
  }
  return { byName, byFolder: new Map([...byFolder].map(([folder, files]) => [path.resolve(folder), files])) };
}

function mayBeIn(packageName: string, { text }: Source): boolean {
  const named = PACKAGE.exec(text.replace(COMMENT, ' '))?.[1].replace(/\s/g, '') ?? '';
  return named === packageName || named.includes('\\u');
}

/** Orders files by how far their folders part from that of `from`. A way that leads into tests comes last. */
function nearestFirst(files: readonly string[], from: string): string[] {
  const home = path.dirname(path.resolve(from));
  const ranked = files.map((file) => {
    const steps = path
      .relative(home, path.dirname(path.resolve(file)))
      .split(path.sep)
      .filter(Boolean);
    const ups = steps.lastIndexOf('..') + 1;
    return { file, isTest: Number(steps.some((step) => TEST_FOLDER.test(step))), ups, downs: steps.length - ups };
  });
  ranked.sort((a, b) => a.isTest - b.isTest || a.ups - b.ups || a.downs - b.downs);
  return ranked.map(({ file }) => file);
}

/** The source path of some folders, each of which may be a source root or a whole repository. */
export function sourcePathOf(folders: readonly string[], decode: Decoder): SourcePath {
  let index: ReturnType<typeof indexOf> | undefined;
  const load = (file: string): Source | undefined => ifReadable(() => decode(file, fs.readFileSync(file)));
  const read = remembering(load);

  const foldersOf = remembering((packageName) => {
    const ending = path.sep + packageName.replaceAll('.', path.sep);
    return [...index!.byFolder.keys()].filter((folder) => folder.endsWith(ending));
  });
  const declarationsIn = remembering((folder) => {
    const files = new Map<string, string[]>();
    for (const file of index!.byFolder.get(folder) ?? []) {
      for (const [, name] of load(file)?.text.matchAll(DECLARATION) ?? []) add(files, name, file);
    }
    return files;
  });

  function* candidates(packageName: string, className: string, from: string): Generator<string> {
    const named = (index ??= indexOf(folders)).byName.get(className) ?? [];
    yield* nearestFirst(named, from);
    // A class that is not public may stand in a file of another name.
    const homes = new Set([path.dirname(path.resolve(from)), ...foldersOf(packageName)]);
    const declaring = new Set([...homes].flatMap((folder) => declarationsIn(folder).get(className) ?? []));
    yield* nearestFirst(
      [...declaring].filter((file) => !named.includes(file)),
      from,
    );
  }

  return {
    *find(packageName, className, from) {
      for (const file of candidates(packageName, className, from)) {
        const source = read(file);
        if (source && mayBeIn(packageName, source)) yield source;
      }
    },
  };
}
