// Writes modules into the folder of `--out`. A record there tells a file that we wrote from one that the user has changed.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '../../translate/report.js';
import { note } from '../note.js';
import { ifReadable } from './java-files.js';

const RECORD = '.jca-ts-written.json';

/** Git may have changed the line endings, which is no change of the user's. */
const digestOf = (code: string): string => createHash('sha256').update(code.replaceAll('\r\n', '\n')).digest('hex');

/** The digest of each file as it was written. Without a readable record, every file counts as the user's. */
function readRecord(file: string): Map<string, unknown> {
  return new Map(ifReadable(() => Object.entries(JSON.parse(fs.readFileSync(file, 'utf8')))));
}

/** Writes each file, unless that would lose the user's work. It gives whether all are now in place. */
export function writeModules(folder: string, files: readonly OutputFile[], mayOverwrite: boolean): boolean {
  const sources = new Map<string, string>();
  for (const { path: name, source } of files) {
    const other = sources.get(name);
    if (other) throw new Error(`${other} and ${source} would both become ${name}. Translate them into two folders`);
    sources.set(name, source);
  }
  if (files.length === 0) return true;

  fs.mkdirSync(folder, { recursive: true });
  const record = readRecord(path.join(folder, RECORD));
  let isWhole = true;
  try {
    for (const { path: name, code } of files) {
      const file = path.join(folder, name);
      const wanted = digestOf(code);
      const present = fs.existsSync(file) ? digestOf(fs.readFileSync(file, 'utf8')) : undefined;
      if (present && present !== wanted && present !== record.get(name) && !mayOverwrite) {
        const state = record.has(name) ? 'has been changed since it was written' : 'is there already';
        note(`${file} ${state}, so it is kept. Move it away, or overwrite it with --force`);
        isWhole = false;
        continue;
      }
      if (present !== wanted) {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, code, { flag: present ? 'w' : 'wx' });
        note(`Wrote ${file}`);
      }
      record.set(name, wanted);
    }
  } finally {
    const sorted = Object.fromEntries([...record].sort(([a], [b]) => (a < b ? -1 : 1)));
    if (record.size > 0) fs.writeFileSync(path.join(folder, RECORD), `${JSON.stringify(sorted, null, 2)}\n`);
  }
  return isWhole;
}
