// Makes one call of translated code. The page ends the worker afterwards, or whenever the user asks.
import { valueOf } from './arguments.js';
import { type Library, load } from './link.js';
import type { Invocation, RunEvent, RunRequest } from './protocol.js';
import { show, showThrown } from './results.js';

/** A loop that prints without end must not keep the page from reacting to Stop. */
const MAX_LINES = 1000;
const MAX_CHARACTERS = 100_000;

type Methods = Record<string, (...args: unknown[]) => unknown>;
type Class = Methods & (new (...args: unknown[]) => Methods);

function report(kind: RunEvent['kind'], text: string): void {
  postMessage({ kind, text: text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text });
}

function reportConsole(): void {
  let lines = 0;
  let characters = 0;
  const print = (...values: unknown[]): void => {
    if (lines > MAX_LINES) return;
    const text = values.map((value) => (value instanceof Error ? showThrown(value) : String(value))).join(' ');
    report('printed', text);
    characters += text.length;
    lines = characters > MAX_CHARACTERS ? Infinity : lines + 1;
    if (lines > MAX_LINES) report('printed', 'No more output is shown.');
  };
  Object.assign(console, { log: print, info: print, warn: print, error: print, debug: print });
}

function argumentsOf({ callable, entries }: Invocation): unknown[] {
  const values = entries.map(valueOf);
  return callable.hasRest ? [...values.slice(0, -1), ...(values.at(-1) as Iterable<unknown>)] : values;
}

async function run({ code, creation, call }: RunRequest, library: Library): Promise<string> {
  const { callable, entries } = call;
  const [args, initial] = [argumentsOf(call), creation ? argumentsOf(creation) : []];
  const type = (await load(code, library))[callable.exportedAs] as Class;
  const create = (): Methods =>
    !creation || creation.callable.as === 'constructor'
      ? new type(...initial)
      : (type[creation.callable.as](...initial) as Methods);
  const result = (callable.isStatic ? type : create())[callable.as](...args);
  const changes = entries.flatMap((entry, index) => {
    const isChanged = args[index] instanceof Uint8Array && String(args[index]) !== String(valueOf(entry));
    return isChanged ? `\n${entry.name} now holds ${show(args[index])}` : [];
  });
  return (callable.result === 'void' ? 'Done.' : show(result)) + changes.join('');
}

/** Answers the page. The build calls this with the package's entry points. */
export function serve(library: Library): void {
  reportConsole();
  onmessage = ({ data }: MessageEvent<RunRequest>) =>
    run(data, library).then(
      (text) => report('result', text),
      (thrown) => report('failure', showThrown(thrown)),
    );
}
