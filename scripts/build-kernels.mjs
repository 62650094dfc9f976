// Compiles each assembly/*.kernel.ts to WebAssembly and inlines it as a TypeScript module.
import fs from 'node:fs';
import asc from 'assemblyscript/asc';

const TARGET = 'src/backend/wasm/generated';
const FLAGS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort=', '--initialMemory', '1'],
  // Warns of vectors in any exported signature, though ours only pass between the files of one kernel.
  ...['--disableWarning', '112'],
];

fs.mkdirSync(TARGET, { recursive: true });
for (const file of fs.readdirSync('assembly').filter((name) => name.endsWith('.kernel.ts'))) {
  let binary;
  const { error } = await asc.main([`assembly/${file}`, '--outFile', 'kernel.wasm', ...FLAGS], {
    stderr: process.stderr,
    writeFile: (_name, contents) => (binary = contents),
  });
  if (error) throw error;
  fs.writeFileSync(
    `${TARGET}/${file.replace('.kernel', '')}`,
    `/** assembly/${file}, compiled, in Base64. */\nexport const binary: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}
