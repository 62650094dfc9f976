// Checks a port against its Java: starts both sides, makes the calls, and gives a verdict on each method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Callable, FullTranslation, OutputFile } from '../translate/report.js';
import type { Strictness } from './compare.js';
import { compileJava } from './java/compile.js';
import type { Jdk } from './java/jdk.js';
import { Methods, isConstructor, signatureOf } from './methods.js';
import { launchPort } from './port/files.js';
import { Search } from './search.js';
import { Side } from './side.js';
import type { Verdict } from './tally.js';
import type { Value } from './values.js';

/** What to check, and how. */
export interface CheckRequest extends Strictness {
  readonly translation: FullTranslation;
  /** The same translation as JavaScript. */
  javaScript(): readonly OutputFile[];
  /** The paths of the Java files whose methods are to be checked. */
  readonly files: readonly string[];
  readonly against: string;
  readonly jdk: Jdk;
  readonly classPath: string;
  /** The file of the running command, which also serves as the port's side. */
  readonly command: string;
  readonly limitMs: number;
  /** The user's own calls. */
  examples(methods: Methods): Value[];
  onProgress(method: Callable): void;
}

/** A method with its verdict. */
export interface Finding {
  readonly method: Callable;
  readonly verdict: Verdict;
}

const OUTSIDE: Readonly<Record<string, string>> = { files: 'files', process: 'the environment or the process' };

/** Why a method must not be called, or nothing. */
function hindranceTo({ reason, reaches }: Callable): string | undefined {
  return (
    reason ?? (reaches.length > 0 ? `it reaches ${reaches.map((each) => OUTSIDE[each]).join(' and ')}` : undefined)
  );
}

async function checkIn(scratch: string, sides: Side[], request: CheckRequest): Promise<Finding[]> {
  const { translation, jdk, limitMs } = request;
  const java = new Side(compileJava(translation, jdk, scratch, request.classPath), limitMs);
  const { callables, classes } = translation;
  const own = callables.filter(({ file }) => request.files.includes(file));
  // Pasted methods are often private.
  const hasPublic = own.some((method) => method.isPublic && !isConstructor(method));
  const asked = own.filter((method) => method.isPublic || !hasPublic);
  const isMaker = (method: Callable): boolean =>
    method.isPublic &&
    (isConstructor(method) || (method.isStatic && classes.some(({ name }) => name === method.result)));
  const safe = callables.filter((method) => (asked.includes(method) || isMaker(method)) && !hindranceTo(method));

  const portRequest = { ...request, methods: safe, classes, typeScript: translation.files, javaRelease: jdk.release };
  const port = new Side(launchPort(portRequest, scratch), limitMs);
  sides.push(java, port);
  const [, { parts }] = await Promise.all([java.start(), port.start()]);
  const lacks = new Map(safe.map((method, i) => [signatureOf(method), parts[i].text]));
  const methods = new Methods(
    safe.filter((method) => !lacks.get(signatureOf(method))),
    classes,
  );

  const search = new Search(methods, { java, port, limitMs }, request);
  await search.run(request.examples(methods), request.onProgress);
  const findings = asked.map((method): Finding => {
    const reason = hindranceTo(method) ?? lacks.get(signatureOf(method));
    return { method, verdict: reason ? { verdict: 'not checked', reason } : search.verdictOn(method) };
  });
  // A constructor shows its worth through the methods, and one that is the same does not make a run a success.
  return findings.filter(
    ({ method, verdict }) => verdict.verdict === 'differs' || !(isConstructor(method) || method.isImplicit),
  );
}

/** Runs a check. It leaves no process and no file behind, also when it is interrupted. */
export async function checkPort(request: CheckRequest): Promise<Finding[]> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jca-ts-check-'));
  const sides: Side[] = [];
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const tidy = (): void => {
    signals.forEach((signal) => process.off(signal, interrupt));
    sides.forEach((side) => side.stop());
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  signals.forEach((signal) => process.on(signal, interrupt));
  try {
    return await checkIn(scratch, sides, request);
  } finally {
    tidy();
  }
}
