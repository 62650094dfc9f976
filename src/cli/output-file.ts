// Where `--out` goes. A stream is written as the output comes, and a file changes only once all of it is there.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { note } from './note.js';

type Output = AsyncIterable<Uint8Array | string>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The name of an open descriptor. What it leads to was opened by the shell, perhaps to append. */
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
const COPY_SIZE = 2 ** 20;

/** Writes to the file, device or pipe of this name, or without one to standard output. */
export async function writeOutput(name: string | undefined, output: Output): Promise<void> {
  if (name === undefined) return writeTo(1, output);
  if (name.endsWith('/')) throw new Error(`${name} names a folder. Give --out the name of a file`);
  // This also lets the system refuse a circle of links, or a link that it forbids us to follow.
  const existing = fs.statSync(name, { throwIfNoEntry: false });
  const target = endOfLinks(name);
  const [, owner = process.pid, descriptor] = DESCRIPTOR.exec(target) ?? [];
  if (descriptor && Number(owner) === process.pid) return writeTo(Number(descriptor), output);
  if (!descriptor && (!existing || existing.isFile())) return replaceFile(target, existing, output);
  const fd = fs.openSync(target, existing?.isFile() ? 'a' : fs.constants.O_WRONLY);
  return writeTo(fd, output).finally(() => fs.closeSync(fd));
}

/** Unlike `realpath`, this follows a link to a file that is not there yet, and stops at a descriptor. */
function endOfLinks(name: string): string {
  const folder = fs.realpathSync.native(path.dirname(name));
  const file = path.join(folder, path.basename(name));
  if (DESCRIPTOR.test(file) || !fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const link = fs.readlinkSync(file);
  return endOfLinks(path.isAbsolute(link) ? link : folder + path.sep + link);
}

async function writeTo(fd: number, output: Output): Promise<void> {
  if (fd === 1 || fd === 2) return pipeline(output, fd === 1 ? process.stdout : process.stderr, { end: false });
  for await (const chunk of output) fs.writeFileSync(fd, chunk);
}

/** Fills a draft beside `file`, which takes its place only once it is whole and on the disk. */
async function replaceFile(file: string, existing: fs.Stats | undefined, output: Output): Promise<void> {
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  fs.accessSync(path.dirname(file), fs.constants.W_OK);

  const draft = path.join(path.dirname(file), `.jca-ts-${randomUUID()}`);
  const discard = (): void => fs.rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  let fd: number | undefined;
  try {
    await writeTo((fd = fs.openSync(draft, 'wx+', 0o600)), output);
    fs.fsyncSync(fd);
    if (!existing) fs.renameSync(draft, file);
    else if (!tookPlace(fd, draft, file, existing)) overwrite(file, fd);
    else if (existing.nlink > 1) note(`The other hard links of ${file} keep its old content`);
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Renames the draft over the file, unless the file is another user's, or is a mount point as in a container. */
function tookPlace(fd: number, draft: string, file: string, { uid, gid, mode }: fs.Stats): boolean {
  try {
    fs.fchownSync(fd, uid, gid);
    fs.fchmodSync(fd, mode);
    fs.renameSync(draft, file);
    return true;
  } catch (error) {
    if (/^E(PERM|INVAL|NOTSUP|BUSY)$/.test((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

/** Copies a whole draft into a file. It is synchronous, so a signal waits for it. */
function overwrite(file: string, draft: number): void {
  const fd = fs.openSync(file, fs.constants.O_WRONLY);
  try {
    const [oldSize, newSize] = [fs.fstatSync(fd).size, fs.fstatSync(draft).size];
    try {
      // What makes the file grow goes first, so that a full disk is met while the old content is whole.
      copyRange(draft, fd, oldSize, newSize);
    } catch (error) {
      fs.ftruncateSync(fd, oldSize);
      throw error;
    }
    copyRange(draft, fd, 0, Math.min(oldSize, newSize));
    fs.ftruncateSync(fd, newSize);
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function copyRange(source: number, target: number, start: number, end: number): void {
  const buffer = Buffer.alloc(COPY_SIZE);
  for (let at = start; at < end;) {
    const count = fs.readSync(source, buffer, 0, Math.min(COPY_SIZE, end - at), at);
    if (count === 0) throw new Error('Another program cut the draft of the output short');
    at += fs.writeSync(target, buffer, 0, count, at);
  }
}
