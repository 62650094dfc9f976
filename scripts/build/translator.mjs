// The translator is built apart from the library, in one form for all platforms. It shares no file with the library, so
// neither loads the other.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { prettierLicences } from './licences.mjs';
import { sourceOf } from './modules.mjs';

const LINE_BREAKER = fileURLToPath(import.meta.resolve('prettier/doc'));

/** What the translator's build offers: the entry point, and the module through which the command reaches it. */
export const TRANSLATOR = { translate: sourceOf('translate'), load: sourceOf('translate/load') };

/** Builds Prettier's line breaker in, so that users need not install Prettier. */
export const withLineBreaker = {
  name: 'with-line-breaker',
  resolveId: (id) => (id === 'prettier/doc' ? LINE_BREAKER : null),
  footer: ({ moduleIds }) => (moduleIds.includes(LINE_BREAKER) ? prettierLicences() : ''),
};

/** Keeps the translator out of the command. `imports` in package.json leads from there to this build. */
export const translatorApart = {
  name: 'translator-apart',
  resolveId(id, importer) {
    const isLoader =
      id.endsWith('/load.js') && path.resolve(importer, '..', id).replace(/js$/, 'ts') === TRANSLATOR.load;
    return isLoader ? { id: '#translator', external: true } : null;
  },
};
