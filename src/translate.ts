/**
 * The translator from Java to TypeScript as a function, for Node and browsers. It needs WebAssembly, and no JDK.
 * @module jca-ts/translate
 */
import { loadTranslator } from './translate/load.js';
import type { Source, TranslateOptions, Translation } from './translate/report.js';

export type {
  MemberReport,
  Message,
  OutputFile,
  Source,
  SourcePath,
  TranslateOptions,
  Translation,
} from './translate/report.js';

/**
 * Translates Java files, each into one module. A member is translated exactly, or it is left out and named in
 * `messages`. So is a syntax error: nothing in the Java makes this reject.
 *
 * ```ts
 * const { files, messages } = await translate([{ path: 'AesUtil.java', text }]);
 * ```
 */
export async function translate(sources: readonly Source[], options: TranslateOptions = {}): Promise<Translation> {
  const isSource = (source?: Source): boolean => typeof source?.path === 'string' && typeof source.text === 'string';
  if (!Array.isArray(sources) || !Array.from(sources).every(isSource)) {
    throw new TypeError("sources must be an array of files with their text, such as [{ path: 'A.java', text }]");
  }
  const { sourcePath } = options;
  if (sourcePath && (Array.isArray(sourcePath) || typeof sourcePath.find !== 'function')) {
    throw new TypeError('sourcePath must be an object with the method find(packageName, className, from)');
  }
  const { files, members, messages } = (await loadTranslator())(sources, options);
  return { files, members, messages };
}
