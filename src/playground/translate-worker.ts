// Translates away from the page's thread, so that typing stays smooth.
import { loadTranslator } from '../translate/load.js';
import type { Translation } from '../translate/report.js';
import type { Translated, TranslateRequest } from './protocol.js';

const codeOf = ({ files }: Translation): string => files.map(({ code }) => code).join('\n');

async function answer({ java, options }: TranslateRequest): Promise<Translated> {
  const translate = await loadTranslator();
  const sources = [{ path: 'Pasted.java', text: java }];
  const shown = translate(sources, options);
  const runnable = options.js ? shown : translate(sources, { ...options, js: true });
  return { code: codeOf(shown), runnable: codeOf(runnable), messages: shown.messages, callables: runnable.callables };
}

onmessage = ({ data }: MessageEvent<TranslateRequest>) => answer(data).then(postMessage, reportError);
