// The command and the page reach the translator through this module alone, so that the build holds one copy of it.
import { loadParser } from './parse/parser.js';
import type { FullTranslation, Source, TranslateOptions } from './report.js';
import { translateWith } from './translate.js';

export { loadParser };

/** Gives the translator as a synchronous function, once its parser is ready. */
export async function loadTranslator(): Promise<
  (sources: readonly Source[], options: TranslateOptions) => FullTranslation
> {
  const parser = await loadParser();
  return (sources, options) => translateWith(parser, sources, options);
}
