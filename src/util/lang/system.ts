import { asRequiredString } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { arraycopy } from './arrays.js';
import { UntranslatedError } from './errors.js';
import { elapsed, host, isWindows, lineSeparator } from './host.js';
import { type PrintStream, standardStream } from './print-stream.js';

const environment = (name: string): string | undefined => {
  const value = host().env?.[name];
  return typeof value === 'string' ? value : undefined;
};

/** The properties of a JVM that have a meaning here. */
const STANDARD_PROPERTIES: Readonly<Record<string, () => string | undefined>> = {
  'line.separator': lineSeparator,
  'file.separator': () => (isWindows() ? '\\' : '/'),
  'path.separator': () => (isWindows() ? ';' : ':'),
  'file.encoding': () => 'UTF-8',
  'user.dir': () => host().cwd?.(),
  'user.home': () => environment(isWindows() ? 'USERPROFILE' : 'HOME'),
  'java.io.tmpdir': () => (host().platform === 'linux' ? '/tmp' : environment(isWindows() ? 'TEMP' : 'TMPDIR')),
};

/** Whether a JVM sets this property to something of its own, such as its version. */
export const describesJvm = (key: string): boolean =>
  !Object.hasOwn(STANDARD_PROPERTIES, key) &&
  /^(java\.(version|vendor|vm|runtime|specification|class|home|library)|(os|sun\.(arch|boot|cpu|io|java|jnu|management))\.|user\.(name|language|country)$|native\.encoding$)/.test(
    key,
  );

const properties = /* @__PURE__ */ new Map<string, string | null>();

function propertyOf(key: string): string | null {
  if (asRequiredString(key, 'key') === '') throw new IllegalArgumentException("key can't be empty");
  if (properties.has(key)) return properties.get(key)!;
  return (Object.hasOwn(STANDARD_PROPERTIES, key) ? STANDARD_PROPERTIES[key]() : undefined) ?? null;
}

function changeProperty(key: string, value: string | null): string | null {
  const earlier = propertyOf(key);
  properties.set(key, value);
  return earlier;
}

/** `java.lang.System`. */
export const System = {
  /** Standard output, in UTF-8. In a browser each finished line goes to `console.log`. */
  get out(): PrintStream {
    return standardStream('stdout');
  },

  /** Standard error. In a browser each finished line goes to `console.error`. */
  get err(): PrintStream {
    return standardStream('stderr');
  },

  /** Replaces `out`. */
  setOut: (out: PrintStream): void => void standardStream('stdout', out),

  /** Replaces `err`. */
  setErr: (err: PrintStream): void => void standardStream('stderr', err),

  /** Copies `length` elements. The ranges may overlap. If either leaves its array, it throws and copies nothing. */
  arraycopy,

  /** Milliseconds since 1970. */
  currentTimeMillis: (): bigint => BigInt(Date.now()),

  /** Nanoseconds since some moment, for measuring how long something takes. */
  nanoTime: (): bigint => BigInt(Math.round(1e6 * elapsed())),

  /** What ends a line: `\r\n` on Node for Windows, and else `\n`. */
  lineSeparator,

  /** A variable of the environment, or null. A browser has none. */
  getenv: (name: string): string | null => environment(asRequiredString(name, 'name')) ?? null,

  /**
   * A property that was set, or a separator or a folder that Java would know. Otherwise it gives `fallback`, or null.
   * @throws UntranslatedError for what describes a JVM, such as `java.version`
   */
  getProperty<Fallback extends string | null = null>(
    key: string,
    fallback: Fallback = null as Fallback,
  ): string | Fallback {
    const value = propertyOf(key);
    if (value === null && describesJvm(key))
      throw new UntranslatedError(`${key} describes a JVM. Set it with System.setProperty`);
    return value ?? fallback;
  },

  /** Sets a property for `getProperty`, and gives the earlier value. No provider reads it. */
  setProperty: (key: string, value: string): string | null => changeProperty(key, asRequiredString(value, 'value')),

  /** Removes a property, and gives the earlier value. */
  clearProperty: (key: string): string | null => changeProperty(key, null),

  /** Ends the process. */
  exit(status: number): void {
    if (!host().exit) throw new UntranslatedError('System.exit has no process to end in this runtime');
    host().exit!(status);
  },
};
