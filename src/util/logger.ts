// What Java's logging libraries become. Every line goes to `console.error`, so standard output stays the program's own.
import { type JavaClass, getSimpleName } from './lang/class-names.js';
import { stringOf } from './lang/objects.js';

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'off'] as const;

/**
 * How much is logged.
 * @inline
 */
export type LogLevel = (typeof LEVELS)[number];

const JAVA_LEVELS = {
  FINEST: 'trace',
  FINER: 'trace',
  FINE: 'debug',
  CONFIG: 'debug',
  INFO: 'info',
  WARNING: 'warn',
  SEVERE: 'error',
} as const;

/** A level of `java.util.logging`, by its name. */
export type Level = keyof typeof JAVA_LEVELS;

/** Logging never throws, not even if a `toString` does. */
function shown(value: unknown): string {
  try {
    return Array.isArray(value) ? `[${value.map(shown).join(', ')}]` : stringOf(value);
  } catch {
    return '[FAILED toString()]';
  }
}

/**
 * The logger of SLF4J, Log4j, Commons Logging and `java.util.logging`.
 *
 * It writes to `console.error` from the level `info` up. `Logger.level` changes that.
 */
export class Logger {
  /** The least level that any logger writes. */
  static level: LogLevel = 'info';

  readonly #name: string;

  private constructor(name: string) {
    this.#name = name;
  }

  /** A logger whose lines carry this name, or that of this class. */
  static getLogger(name: string | JavaClass | null = ''): Logger {
    return new Logger(typeof name === 'function' ? getSimpleName(name) : stringOf(name));
  }

  /** Whether lines of this level are written. */
  isEnabled(level: LogLevel | Level): boolean {
    return LEVELS.indexOf(JAVA_LEVELS[level as Level] ?? level) >= LEVELS.indexOf(Logger.level);
  }

  /** Logs as `error` does, at the least level. */
  trace(message: unknown, ...values: unknown[]): void {
    this.#write('trace', message, values);
  }

  /** Logs as `error` does, at a level that is off by default. */
  debug(message: unknown, ...values: unknown[]): void {
    this.#write('debug', message, values);
  }

  /** Logs as `error` does, at the least level that is on by default. */
  info(message: unknown, ...values: unknown[]): void {
    this.#write('info', message, values);
  }

  /** Logs as `error` does, as a warning. */
  warn(message: unknown, ...values: unknown[]): void {
    this.#write('warn', message, values);
  }

  /** Logs a message with a value in the place of each `{}` or `{0}`. An error that comes last is shown with its stack. */
  error(message: unknown, ...values: unknown[]): void {
    this.#write('error', message, values);
  }

  /** Logs as `error` does, at a level of `java.util.logging`. */
  log(level: Level, message: unknown, ...values: unknown[]): void {
    this.#write(JAVA_LEVELS[level], message, values);
  }

  #write(level: LogLevel, message: unknown, values: unknown[]): void {
    if (!this.isEnabled(level)) return;
    const errors = values[values.length - 1] instanceof Error ? values.splice(-1) : [];
    let next = 0;
    const text = shown(message).replace(/\{(\d*)\}/g, (place, digits: string) => {
      const index = digits ? Number(digits) : next++;
      return index < values.length ? shown(values[index]) : place;
    });
    console.error('%s', `${level.toUpperCase()} ${this.#name} - ${text}`, ...errors);
  }
}

/** Writes a line under a tag, and gives 0 where Android gives a count that nobody reads. */
type LogLine = (tag: string | null, message: string | Error | null, error?: Error | null) => number;

function logLine(level: Exclude<LogLevel, 'off'>): LogLine {
  return (tag, message, error) => {
    Logger.getLogger(tag)[level](message, ...(error ? [error] : []));
    return 0;
  };
}

/** `android.util.Log`, which follows `Logger.level`. */
export const Log: Readonly<Record<'v' | 'd' | 'i' | 'w' | 'e', LogLine>> = {
  v: /* @__PURE__ */ logLine('trace'),
  d: /* @__PURE__ */ logLine('debug'),
  i: /* @__PURE__ */ logLine('info'),
  w: /* @__PURE__ */ logLine('warn'),
  e: /* @__PURE__ */ logLine('error'),
};
