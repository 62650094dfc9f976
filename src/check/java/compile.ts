// Compiles the translated part of the user's Java. What javac refuses is left out, and the rest is compiled again.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { EditedText } from '../../translate/calling/edited-text.js';
import type { FullTranslation } from '../../translate/report.js';
import type { Launch } from '../side.js';
import { HARNESS } from './harness.js';
import type { Jdk } from './jdk.js';
import { RENAMED, standInsFor } from './stand-ins.js';

/** A JVM has no switch for these, so the code is made to ask the harness. */
const PINS: readonly (readonly [RegExp, string])[] = [
  [/\b(java\.lang\.)?System\s*\.\s*currentTimeMillis\s*\(\s*\)/g, 'jcats.Harness.now'],
  [/\bnew\s+(java\.util\.)?Date\s*\(\s*\)/g, 'new java.util.Date(jcats.Harness.now)'],
  [/\b(java\.time\.)?Instant\s*\.\s*now\s*\(\s*\)/g, 'java.time.Instant.ofEpochMilli(jcats.Harness.now)'],
  [/\bnew\s+(java\.util\.)?Random\s*\(\s*\)/g, 'new java.util.Random(jcats.Harness.draw(8).getLong())'],
  [/\b(java\.lang\.)?Math\s*\.\s*random\s*\(\s*\)/g, 'jcats.Harness.fraction()'],
];

function pinned(source: string): string {
  const text = new EditedText(source);
  for (const [pattern, replacement] of [...PINS, ...RENAMED]) text.replaceAll(pattern, replacement);
  return `${text}`;
}

/** One of javac's errors. */
interface Complaint {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** Compiles the files into `classes`. It gives javac's errors, each with the index of its file. */
function javac(
  jdk: Jdk,
  folder: string,
  classPath: string,
  files: readonly (readonly [string, string])[],
): Complaint[] {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'classes'), { recursive: true });
  const names = files.map(([name, text], index) => {
    fs.mkdirSync(path.join(folder, `${index}`));
    fs.writeFileSync(path.join(folder, `${index}`, name), text);
    return `${index}/${name}`;
  });
  fs.writeFileSync(path.join(folder, 'files'), names.join('\n'));
  const quick = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-J-Duser.language=en'];
  const options = '-encoding UTF-8 -nowarn -proc:none -implicit:none -Xmaxerrs 10000 -XDshould-stop.ifError=FLOW';
  const paths = ['-d', 'classes', '-sourcepath', 'classes', '-cp', classPath || 'classes'];
  const ran = spawnSync(jdk.javac, [...quick, ...options.split(' '), ...paths, '@files'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const errors = [...ran.stderr.matchAll(/^(\d+)[\\/].*?\.java:(\d+): error: (.*)(?:\s+.*\s+\^\s+symbol: +(.*))?/gm)];
  if (ran.status !== 0 && errors.length === 0) throw new Error(`javac failed: ${ran.error?.message ?? ran.stderr}`);
  return errors.map(([, file, line, text, symbol]) => ({
    file,
    line: +line,
    text: symbol ? `${text}: ${symbol}` : text,
  }));
}

/**
 * Compiles into a scratch folder, and gives the way to start Java's side.
 * @param classPath absolute paths of the user's libraries
 */
export function compileJava(translation: FullTranslation, jdk: Jdk, scratch: string, classPath: string): Launch {
  const folder = path.join(scratch, 'java');
  const absentPackages = new Map<string, Set<string>>();
  for (;;) {
    const sources = translation.reducedSources();
    const files = sources.map(({ fileName, text }) => [fileName, pinned(text)] as const);
    const support = [['Harness.java', HARNESS] as const, ...standInsFor(files.map(([, text]) => text).join('\n'))];
    const complaints = javac(jdk, folder, classPath, [...files, ...support]);
    if (complaints.length === 0) break;
    for (const { file, text } of complaints) {
      const name = /^package (\w+\.\S+) does not exist/.exec(text)?.[1];
      if (name) absentPackages.set(file, (absentPackages.get(file) ?? new Set()).add(name));
    }
    const pathOf = (file: string): string => sources[+file]?.path ?? support[+file - sources.length][0];
    const mended = complaints.filter(({ file, line, text }) => {
      const absent = [...(absentPackages.get(file) ?? [])].join(', ');
      const mend = absent && `. Name the jar of ${absent} with --class-path`;
      return translation.leaveOut(pathOf(file), line, `javac says "${text}" at line ${line}${mend}`);
    });
    const [{ file, line, text }] = complaints;
    if (mended.length === 0) throw new Error(`${pathOf(file)}:${line}: javac says "${text}"`);
  }
  const classes = path.join(folder, 'classes');
  // The library takes the default charset to be UTF-8, and the default locale to be English.
  const settings = ['-Dfile.encoding=UTF-8', '-Duser.language=en', '-Duser.country=US'];
  const limits = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:-OmitStackTraceInFastThrow'];
  const wholePath = [classes, classPath].filter(Boolean).join(path.delimiter);
  return { command: jdk.java, args: [...settings, ...limits, '-cp', wholePath, 'jcats.Harness'], setup: classes };
}
