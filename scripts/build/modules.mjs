// How the source is read, and how it is dealt into files.
import path from 'node:path';
import ts from 'typescript';
import { edited } from './edit.mjs';

export const sourceOf = (name) => path.resolve('src', `${name}.ts`);

const INDEX = sourceOf('index');

/** Resolves the source's own imports, with `#platform/*` standing for `platform`'s files. */
export const forPlatform = (platform) => ({
  name: 'for-platform',
  resolveId(id, importer) {
    const file = `${id.replace(/\.js$/, '')}.ts`;
    if (id.startsWith('#platform/')) return path.resolve(file.replace('#platform', `src/backend/${platform}`));
    return id.startsWith('.') ? path.resolve(path.dirname(importer), file) : null;
  },
  transform: withoutDocComments,
});

/** Editors show the doc comments of the types. In the code they would only be a third more to download and to scan. */
function withoutDocComments(code) {
  return edited('module.js', code, (node) =>
    ts
      .getLeadingCommentRanges(code, node.pos)
      ?.filter(({ pos }) => code.startsWith('/**', pos))
      .map(({ pos, end }) => ({ pos, end: code.length - code.slice(end).trimStart().length })),
  );
}

/** As package.json tells bundlers, importing has an effect in one module alone: it installs the default providers. */
export const moduleSideEffects = (id) => id === INDEX;

/** Fails the build unless that module is in index.js. From a file of any other name, bundlers would drop it. */
export const installsInIndex = {
  name: 'installs-in-index',
  generateBundle(_, bundle) {
    const { fileName, isEntry } = Object.values(bundle).find(({ moduleIds }) => moduleIds?.includes(INDEX));
    if (!isEntry || !fileName.endsWith('/index.js')) this.error(`src/index.ts has landed in ${fileName}`);
  },
};

/** Folders of src/ that only other entry points need. Every process would parse them as it starts. */
const NOT_IN_INDEX = ['android', 'asn1', 'builtin/bc', 'cli', 'commons-codec', 'translate', 'util'];

/** Fails the build if importing `jca-ts` loads any of those. */
export const leanIndex = {
  name: 'lean-index',
  generateBundle(_, bundle) {
    const loaded = new Set(Object.values(bundle).filter(({ moduleIds }) => moduleIds?.includes(INDEX)));
    for (const { imports, moduleIds } of loaded) {
      for (const file of imports) if (bundle[file]) loaded.add(bundle[file]);
      const stray = moduleIds.find((id) =>
        NOT_IN_INDEX.some((name) => id.startsWith(path.resolve('src', name) + path.sep)),
      );
      if (stray) this.error(`Importing jca-ts would load ${stray}`);
    }
  },
};

/** Node starts sooner with few files to open, so all that `jca-ts` itself imports is one chunk. */
export const oneSharedChunk = (id, { getModuleInfo }) =>
  getModuleInfo(INDEX).importedIds.includes(id) ? 'shared' : undefined;

/** A bundler drops unused code most surely as whole files, so each family of algorithms starts a chunk of its own. */
export const chunkPerFamily = {
  name: 'chunk-per-family',
  async buildStart() {
    const { importedIds } = await this.load({ id: sourceOf('families'), resolveDependencies: true });
    for (const id of importedIds) this.emitFile({ type: 'chunk', id, preserveSignature: 'allow-extension' });
  },
};
