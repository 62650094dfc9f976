// Each bundles part of a project with no setting about the package. A warning fails, since that is how bundlers tell of
// a module that they left out.
import fs from 'node:fs';
import path from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import ncc from '@vercel/ncc';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { emptyFolder, run, tool, writeFiles } from './project.mjs';

function refuse(warnings) {
  if (warnings.length > 0) throw new Error(warnings.map((each) => each.message ?? each.text ?? each).join('\n'));
}

/** Gives the folder of the output, as each function here does. */
export async function byEsbuild(options) {
  const outdir = emptyFolder();
  const outExtension = { '.js': options.format === 'esm' ? '.mjs' : '.js' };
  refuse((await esbuild.build({ outdir, outExtension, bundle: true, minify: true, ...options })).warnings);
  return outdir;
}

async function byVite(root, { build, ...options } = {}) {
  const [outDir, warnings] = [emptyFolder(), []];
  const warn = (message) => warnings.push(message);
  const customLogger = { ...vite.createLogger('error'), warn, warnOnce: warn };
  // The suite takes every entry point whole, which no application does.
  build = { outDir, emptyOutDir: true, chunkSizeWarningLimit: Infinity, ...build };
  await vite.build({ root, logLevel: 'warn', customLogger, build, ...options });
  refuse(warnings);
  return outDir;
}

/** Given a project, these bundle its page and its worker. */
export const pageBundlers = {
  Vite: byVite,
  esbuild: (project) =>
    byEsbuild({
      entryPoints: ['page.mjs', 'worker.mjs', 'index.html'].map((file) => path.join(project, file)),
      loader: { '.html': 'copy' },
      format: 'esm',
    }),
};

/** Given a program for Node, these bundle it and all its packages into one file. */
export const serverBundlers = {
  'esbuild, as CommonJS': (entry) => byEsbuild({ entryPoints: [entry], platform: 'node' }),

  'esbuild, as an ES module': (entry) => byEsbuild({ entryPoints: [entry], platform: 'node', format: 'esm' }),

  'Vite SSR': (entry) => byVite(path.dirname(entry), { build: { ssr: entry }, ssr: { noExternal: true } }),

  async Rollup(input) {
    const [dir, warnings] = [emptyFolder(), []];
    const plugins = [nodeResolve({ exportConditions: ['node'] })];
    const bundle = await rollup({ input, plugins, onwarn: (warning) => warnings.push(warning) });
    await bundle.write({ dir, entryFileNames: '[name].mjs' });
    refuse(warnings);
    return dir;
  },

  async webpack(entry) {
    const output = { path: emptyFolder() };
    // Minifying would take most of the time, and comes after the choice of what to keep.
    const options = { entry, output, target: 'node', mode: 'production', optimization: { minimize: false } };
    const { compilation } = await new Promise((resolve, reject) =>
      webpack(options, (error, stats) => (error ? reject(error) : resolve(stats))),
    );
    refuse([...compilation.errors, ...compilation.warnings]);
    return output.path;
  },

  async 'Bun, for Node'(entry) {
    const folder = emptyFolder();
    await run(folder, tool('.bin/bun'), 'build', '--target=node', '--outfile=index.mjs', entry);
    return folder;
  },

  async ncc(entry) {
    const folder = emptyFolder();
    writeFiles(folder, { 'index.mjs': (await ncc(entry, { cache: false, quiet: true })).code });
    return folder;
  },
};

/** The one file that a bundler wrote. */
export function onlyFileIn(folder) {
  const [file, ...others] = fs.readdirSync(folder);
  if (others.length > 0) throw new Error(`${others} came beside ${file}`);
  return path.join(folder, file);
}
