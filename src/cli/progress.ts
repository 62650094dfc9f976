import { note } from './note.js';

const INTERVAL_MS = 250;
/** A log keeps every line, so it gets fewer. */
const LOG_INTERVAL_MS = 2000;
const CLEAR_LINE = '\r\x1b[K';

/** A line on a terminal's standard error that shows how far long work has come. Short work shows nothing. */
export class Progress {
  #due = Date.now() + 2 * INTERVAL_MS;
  #isShown = false;

  /** @param logs whether to write whole lines where standard error is no terminal */
  constructor(readonly logs = false) {}

  show(text: () => string): void {
    const { isTTY } = process.stderr;
    if (!(isTTY || this.logs) || Date.now() < this.#due) return;
    if (isTTY) process.stderr.write(CLEAR_LINE + text());
    else note(text());
    [this.#due, this.#isShown] = [Date.now() + (isTTY ? INTERVAL_MS : LOG_INTERVAL_MS), isTTY];
  }

  end(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
  }
}

const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;

/** Passes chunks on, and shows how far they have come. */
export async function* withProgress(chunks: AsyncIterable<Uint8Array>, total?: number): AsyncGenerator<Uint8Array> {
  const progress = new Progress();
  let done = 0;
  const share = (): string => (total ? ` of ${mebibytes(total)} (${Math.floor((100 * done) / total)}%)` : '');
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      progress.show(() => mebibytes(done) + share());
    }
  } finally {
    progress.end();
  }
}
