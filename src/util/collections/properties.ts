import { InputStream } from '../../io/input-stream.js';
import type { Reader } from '../../io/string-streams.js';
import { stringOf } from '../../lang/code-units.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { readText } from '../io/readers.js';
import { HashMap } from './hash-map.js';
import { ConcurrentHashMap } from './hashtables.js';
import { type Set, UnmodifiableSet } from './unmodifiable.js';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', f: '\f', r: '\r' };

function unescaped(text: string): string {
  return text.replace(/\\(u[^]{0,4}|[^])/g, (_, escape: string) => {
    if (escape[0] !== 'u') return ESCAPES[escape] ?? escape;
    if (!/^u[\da-f]{4}$/i.test(escape)) throw new IllegalArgumentException('Malformed \\uxxxx encoding.');
    return String.fromCharCode(parseInt(escape.slice(1), 16));
  });
}

/** The lines that are not comments. One that ends in an odd number of backslashes goes on in the next. */
function* logicalLines(text: string): IterableIterator<string> {
  let start = '';
  for (const line of text.split(/\r\n?|\n/).map((each) => each.replace(/^[ \t\f]+/, ''))) {
    if (!start && /^([#!]|$)/.test(line)) continue;
    const continues = line.replace(/\\\\/g, '').endsWith('\\');
    if (!continues) yield start + line;
    start = continues ? start + line.slice(0, -1) : '';
  }
  if (start) yield start;
}

/** `java.util.Properties`, which lists its keys in the order of Java 9 and later. */
export class Properties extends ConcurrentHashMap<unknown, unknown> {
  readonly #defaults: Properties | null;

  /** Takes the properties that `getProperty` falls back on. */
  constructor(defaults: Properties | null = null) {
    super();
    this.#defaults = defaults;
  }

  /** The text of a key, here or in the defaults, or else `fallback`. */
  getProperty<Fallback extends string | null = null>(key: string, fallback?: Fallback): string | Fallback {
    const value = this.get(key);
    return typeof value === 'string' ? value : (this.#defaults?.getProperty(key) ?? ((fallback ?? null) as Fallback));
  }

  /** The same as `put`. */
  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  /** The keys, here or in the defaults, that are text and have text as their value. */
  stringPropertyNames(): Set<string> {
    return new UnmodifiableSet(this.#texts().keySet());
  }

  /** Reads the format of a `.properties` file from a reader, or from a stream in ISO-8859-1. */
  load(source: InputStream | Reader): void {
    const text = source instanceof InputStream ? stringOf(source.readAllBytes()) : readText(source);
    for (const line of logicalLines(text)) {
      const [head, key] = /^((?:\\[^]|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*/.exec(line)!;
      this.put(unescaped(key), unescaped(line.slice(head.length)));
    }
  }

  #texts(): HashMap<string, string> {
    const texts = this.#defaults ? this.#defaults.#texts() : new HashMap<string, string>();
    this.forEach((key, value) => typeof key === 'string' && typeof value === 'string' && texts.put(key, value));
    return texts;
  }
}
