// Compiles each assembly/*.kernel.ts to WebAssembly and inlines it as a TypeScript module. Binaries are kept under a hash
// of all that goes into them, so only a kernel that changed is compiled again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import { Worker, isMainThread, workerData } from 'node:worker_threads';

const TARGET = 'src/backend/wasm/generated';
const CACHE = 'node_modules/.cache/kernels';
const FLAGS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--initialMemory', '1', '--outFile', 'kernel.wasm'],
  // Warns of vectors in any exported signature, though ours only pass between the files of one kernel.
  ...['--disableWarning', '112'],
];

/** The text of a file and of all that it imports. */
function sourcesOf(file, sources = new Map()) {
  if (sources.has(file)) return sources;
  sources.set(file, fs.readFileSync(file, 'utf8'));
  for (const [, name] of sources.get(file).matchAll(/ from '(\.[^']*)'/g)) {
    sourcesOf(path.join(path.dirname(file), `${name}.ts`), sources);
  }
  return sources;
}

/** The builds of a kernel, fastest first. One that asks whether it may use relaxed SIMD is built with and without. */
function variantsOf(file) {
  const compiler = fs.readFileSync('node_modules/assemblyscript/package.json', 'utf8');
  const source = [...sourcesOf(file).values()].join('');
  const features = source.includes('ASC_FEATURE_RELAXED_SIMD') ? ['simd,relaxed-simd', 'simd'] : ['simd'];
  return features.map((enabled) => {
    const args = [file, ...FLAGS, '--enable', enabled];
    const hash = createHash('sha256').update([compiler, args, source].join()).digest('hex');
    return { args, cached: `${CACHE}/${hash}.wasm` };
  });
}

/** A worker's job: it takes the next variant from the shared list until none is left. */
async function compile({ variants, next }) {
  const { default: asc } = await import('assemblyscript/asc');
  for (let variant; (variant = variants[Atomics.add(next, 0, 1)]);) {
    // A build that is cut short must not leave half a binary in the cache.
    const draft = `${variant.cached}.${process.pid}`;
    const { error, stderr } = await asc.main(variant.args, { writeFile: (_, bytes) => fs.writeFileSync(draft, bytes) });
    process.stderr.write(stderr.toString());
    if (error) throw new Error(`${variant.args[0]}: ${error.message}`);
    fs.renameSync(draft, variant.cached);
  }
}

function compileOnAllCores(variants) {
  // The compiler is itself WebAssembly, and optimising it takes V8 longer than running it as it is.
  v8.setFlagsFromString('--liftoff-only');
  const workerData = { variants, next: new Int32Array(new SharedArrayBuffer(4)) };
  const work = () =>
    new Promise((resolve, reject) => {
      new Worker(new URL(import.meta.url), { workerData }).on('exit', resolve).on('error', reject);
    });
  return Promise.all(Array.from({ length: Math.min(variants.length, os.availableParallelism(), 4) }, work));
}

/** In hexadecimal, which gzip shrinks further than Base64, above all where two variants are alike. */
function moduleOf({ file, variants }) {
  const binaries = variants.map(({ cached }) => `'${fs.readFileSync(cached, 'hex')}'`);
  return `/** assembly/${file}, compiled. */\nexport const binary: readonly string[] = [${binaries.join(', ')}];\n`;
}

async function build() {
  const kernels = fs
    .readdirSync('assembly')
    .filter((file) => file.endsWith('.kernel.ts'))
    .map((file) => ({ file, variants: variantsOf(`assembly/${file}`) }));
  for (const folder of [CACHE, TARGET]) fs.mkdirSync(folder, { recursive: true });
  await compileOnAllCores(kernels.flatMap(({ variants }) => variants).filter(({ cached }) => !fs.existsSync(cached)));

  // A module that stays the same keeps its date, which spares the steps that follow.
  const modules = new Map(kernels.map((kernel) => [kernel.file.replace('.kernel', ''), moduleOf(kernel)]));
  for (const name of fs.readdirSync(TARGET)) {
    if (modules.get(name) === fs.readFileSync(`${TARGET}/${name}`, 'utf8')) modules.delete(name);
    else fs.rmSync(`${TARGET}/${name}`);
  }
  for (const [name, text] of modules) fs.writeFileSync(`${TARGET}/${name}`, text);
}

await (isMainThread ? build() : compile(workerData));
