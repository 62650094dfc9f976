import type { Message } from '../../translate/report.js';

/** Writes messages to standard error, in the form that editors link to the place. */
export function printMessages(messages: readonly Message[]): void {
  const lines = messages.map(({ kind, file, line, column, text }) =>
    // A message may quote the Java, whose control characters would act on the terminal.
    `${file}:${line}:${column}: ${kind === 'note' ? 'note: ' : ''}${text}`.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' '),
  );
  process.stderr.write(lines.map((line) => `${line}\n`).join(''));
}
