// One side of the check: a process that makes the calls that it is sent, and is ended if it takes too long.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { printable } from './show.js';
import { type Value, decode, encode, value } from './values.js';

/** Starts each line that is an answer. The user's code may write others. */
export const MARK = '@answer ';

const START_LIMIT_MS = 120_000;

/** What a call finds around it. */
export interface Conditions {
  /** Decides every random number that can be pinned. */
  readonly seed: number;
  /** What the clock says. */
  readonly now: number;
  /** Whether Java loads the user's classes anew for this call, so that their static fields start over. */
  readonly isFresh?: boolean;
}

/** How to start a side. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** The first line that it is sent. It answers that when it is ready. */
  readonly setup: string;
}

/** What the check needs of a side. */
export interface Caller {
  call(call: Value, conditions: Conditions): Promise<Value>;
  /** Ends the process. The next call starts another. */
  stop(): void;
}

/** A side in a process of its own. */
export class Side implements Caller {
  #child?: ChildProcessWithoutNullStreams;
  #ready?: Promise<Value>;
  #settle?: (answer: Value) => void;

  constructor(
    private readonly launch: Launch,
    private readonly limitMs: number,
  ) {}

  /** Starts the process unless it runs, and gives its answer to the setup. */
  start(): Promise<Value> {
    return (this.#ready ??= this.#spawn());
  }

  async call(call: Value, { seed, now, isFresh }: Conditions): Promise<Value> {
    await this.start();
    return this.#ask(`${seed} ${now} ${isFresh ?? false} ${encode(call)}`, this.limitMs);
  }

  stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = this.#ready = undefined;
  }

  async #spawn(): Promise<Value> {
    const { command, args, env, setup } = this.launch;
    const child = (this.#child = spawn(command, args, { env: { ...process.env, ...env } }));
    let complaint = '';
    const end = (why: string): void => {
      if (child !== this.#child) return;
      this.stop();
      this.#settle?.(value('late', why));
    };
    const keep = (chunk: Buffer | string): string => (complaint = `${complaint}${chunk}`.slice(-2000));
    child.stderr.on('data', keep);
    child.stdin.on('error', () => undefined);
    child.on('error', ({ message }) => end(message));
    child.on('close', (status, signal) => end(`ends the process with ${signal ?? `status ${status}`}`));
    createInterface({ input: child.stdout }).on('line', (line) => {
      const at = line.indexOf(MARK);
      if (at < 0) keep(`${line}\n`);
      else if (child === this.#child) this.#settle?.(decode(line.slice(at + MARK.length)));
    });
    const answer = await this.#ask(setup, START_LIMIT_MS);
    if (answer.kind === 'returned') return answer;
    this.stop();
    throw new Error(
      answer.kind === 'unable' ? printable(answer.text) : `${command} ${answer.text}\n${complaint}`.trim(),
    );
  }

  #ask(line: string, limitMs: number): Promise<Value> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.stop();
        resolve(value('late', `does not end within ${limitMs / 1000} s`));
      }, limitMs);
      this.#settle = (answer) => {
        clearTimeout(timer);
        resolve(answer);
      };
      this.#child!.stdin.write(`${line}\n`);
    });
  }
}
