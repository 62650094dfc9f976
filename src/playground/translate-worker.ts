// Translates away from the page's thread, so that typing stays smooth.
import { loadTranslator } from '../translate/load.js';
import type { Translation } from '../translate/report.js';
import type { Translated, TranslateRequest } from './protocol.js';

const codeOf = ({ files }: Translation): string => files.map(({ code }) => code).join('\n');

/** The command's options are no way on here. */
const forPage = (advice: string): string => advice.replace('name its folder with --source-path', 'paste it below');

async function answer({ java, options }: TranslateRequest): Promise<Translated> {
  const translate = await loadTranslator();
  const sources = [{ path: 'Pasted.java', text: java }];
  const shown = translate(sources, options);
  const runnable = options.js ? shown : translate(sources, { ...options, js: true });
  const messages = shown.messages.map((message) => ({ ...message, text: forPage(message.text) }));
  return { code: codeOf(shown), runnable: codeOf(runnable), messages, callables: runnable.callables };
}

onmessage = ({ data }: MessageEvent<TranslateRequest>) => answer(data).then(postMessage, reportError);
