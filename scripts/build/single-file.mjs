// One minified file for pages with no bundler: all that `jca-ts` exports, and each other entry point as a namespace.
import fs from 'node:fs';
import { build } from 'esbuild';
import { portableEntryPoints } from '../entry-points.mjs';
import { licences } from './noble.mjs';

const others = portableEntryPoints.filter(({ name }) => name !== 'index');

/** Makes dist/cdn/ from the `bundle` that Rollup wrote to dist/browser/. */
export async function writeSingleFile(bundle) {
  const namespaces = others.map(({ name, identifier }) => `export * as ${identifier} from './${name}.js';`);
  await build({
    stdin: { contents: ["export * from './index.js';", ...namespaces].join('\n'), resolveDir: 'dist/browser' },
    outfile: 'dist/cdn/index.js',
    bundle: true,
    format: 'esm',
    minify: true,
    legalComments: 'none',
    footer: { js: licences },
  });
  // An import map can name only a file, so each namespace also gets one that hands out its members.
  for (const { name, identifier } of others) {
    const members = bundle[`browser/${name}.js`].exports.join(', ');
    const text = `import { ${identifier} } from './index.js';\nexport const { ${members} } = ${identifier};\n`;
    fs.writeFileSync(`dist/cdn/${name}.js`, text);
  }
}
