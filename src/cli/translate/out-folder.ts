// Writes modules into the folder of `--out`. A record there tells a file that we wrote from one that the user has changed.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile, Source } from '../../translate/report.js';
import { note } from '../note.js';
import { ifReadable } from './java-files.js';

const RECORD = '.jca-ts-written.json';

/** Git may have changed the line endings, which is no change of the user's. */
const digestOf = (code: string): string => createHash('sha256').update(code.replaceAll('\r\n', '\n')).digest('hex');

/** A file as it was written. One from the source path holds only what the modules in `neededBy` reach. */
interface Written {
  readonly sha256?: string;
  readonly neededBy?: readonly string[];
}

/** Without a readable record, every file counts as the user's. */
function readRecord(file: string): Map<string, Written | null> {
  return new Map(ifReadable(() => Object.entries<Written | null>(JSON.parse(fs.readFileSync(file, 'utf8')))));
}

function writeRecord(file: string, record: ReadonlyMap<string, Written | null>): void {
  const sorted = Object.fromEntries([...record].sort(([a], [b]) => (a < b ? -1 : 1)));
  if (record.size > 0) fs.writeFileSync(file, `${JSON.stringify(sorted, null, 2)}\n`);
}

function refuseClashes(files: readonly OutputFile[]): void {
  const sources = new Map<string, string>();
  for (const { path: name, source } of files) {
    const other = sources.get(name);
    if (other) throw new Error(`${other} and ${source} would both become ${name}. Translate them into two folders`);
    sources.set(name, source);
  }
}

/**
 * Writes each file, unless that would lose the user's work. It gives whether all are now in place.
 * @param named the Java files that the user named, as opposed to those from the source path
 */
export function writeModules(
  folder: string,
  files: readonly OutputFile[],
  named: readonly Source[],
  mayOverwrite: boolean,
): boolean {
  refuseClashes(files);
  const namedPaths = new Set(named.map((source) => source.path));
  const roots = files.filter(({ source }) => namedPaths.has(source)).map((file) => file.path);
  const record = readRecord(path.join(folder, RECORD));

  function write({ path: name, source, code }: OutputFile): boolean {
    const file = path.join(folder, name);
    const [before, sha256] = [record.get(name), digestOf(code)];
    const present = fs.existsSync(file) ? digestOf(fs.readFileSync(file, 'utf8')) : undefined;
    if (present && present !== sha256 && present !== before?.sha256 && !mayOverwrite) {
      const state = before ? 'has been changed since it was written' : 'is there already';
      note(`${file} ${state}, so it is kept. Move it away, or overwrite it with --force`);
      return false;
    }
    const isPart = !namedPaths.has(source);
    const others = present && before ? (before.neededBy ?? [name]).filter((each) => !roots.includes(each)) : [];
    if (isPart && present !== sha256 && others.length > 0 && !mayOverwrite) {
      note(
        `${file} is kept, since it would lose what was translated for ${others.join(' and ')}. Name all those Java files in one command, or use --force`,
      );
      return false;
    }
    if (present !== sha256) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, code, { flag: present ? 'w' : 'wx' });
      note(`Wrote ${file}`);
    }
    record.set(name, { sha256, ...(isPart && { neededBy: [...(present === sha256 ? others : []), ...roots].sort() }) });
    return true;
  }

  try {
    return files.map(write).every(Boolean);
  } finally {
    writeRecord(path.join(folder, RECORD), record);
  }
}
