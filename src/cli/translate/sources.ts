// What a command line names as Java to read. `translate` and `check` share it.
import fs from 'node:fs';
import path from 'node:path';
import type { Source, SourcePath } from '../../translate/report.js';
import { type OptionsOf, UsageError } from '../command.js';
import { note } from '../note.js';
import { decoderFor } from './decode.js';
import { javaFilesIn } from './java-files.js';
import { sourcePathOf } from './source-path.js';

/** The options that say where Java is found, and how it is decoded. */
export const SOURCE_OPTIONS = {
  'source-path': ['DIR...', 'where the rest of the project is. Only what is reached comes from there'],
  encoding: ['CHARSET', "the Java files' encoding, such as GBK, if it is not UTF-8 or UTF-16"],
} as const;

/** What the report and the messages call standard input. */
const STANDARD_INPUT = 'stdin.java';

const NOT_SOURCE = /\.(class|jar|aar|apk|dex|zip|kts?|scala|groovy)$/i;

function isFolder(name: string): boolean {
  const stats = fs.statSync(name, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file or folder ${name}`);
  return stats.isDirectory();
}

function filesOf(name: string): string[] {
  if (name === '-') return [name];
  if (!isFolder(name)) {
    if (NOT_SOURCE.test(name))
      throw new UsageError(`${name} is not Java source. Name a .java file, or a folder of them`);
    return [name];
  }
  const files = javaFilesIn([name], (error) => {
    throw error;
  });
  if (files.length === 0) throw new UsageError(`There is no .java file in ${name}`);
  return files;
}

async function readStandardInput(): Promise<Buffer> {
  if (process.stdin.isTTY) note('Paste the Java, and end it with Ctrl-D, or on Windows with Ctrl-Z and Enter');
  return Buffer.concat(await process.stdin.toArray());
}

/** Reads each file, folder or `-` in `paths`. A file that is named twice is read once. */
export async function readSources(
  paths: readonly string[],
  options: OptionsOf<typeof SOURCE_OPTIONS>,
): Promise<{ sources: Source[]; sourcePath?: SourcePath }> {
  if (paths.length === 0) throw new UsageError('Name a Java file or a folder, or - for standard input');
  // Java's own tools take several folders in one value.
  const folders = options['source-path']?.flatMap((each) => (fs.existsSync(each) ? each : each.split(path.delimiter)));
  const file = folders?.find((folder) => !isFolder(folder));
  if (file !== undefined) throw new UsageError(`--source-path takes a folder, and ${file} is none`);

  const decode = await decoderFor(options.encoding);
  const sources = new Map<string, Source>();
  for (const name of paths.flatMap(filesOf)) {
    // A pipe, such as that of `<(git show …)`, has no real path.
    const key = name !== '-' && fs.statSync(name).isFile() ? fs.realpathSync.native(name) : name;
    if (sources.has(key)) continue;
    const source =
      name === '-' ? decode(STANDARD_INPUT, await readStandardInput()) : decode(name, fs.readFileSync(name));
    if (source.isDamaged) {
      note(`${source.path} is not ${options.encoding ?? 'UTF-8'}, so some of its text is lost. Name its --encoding`);
    }
    sources.set(key, source);
  }
  return { sources: [...sources.values()], ...(folders && { sourcePath: sourcePathOf(folders, decode) }) };
}
