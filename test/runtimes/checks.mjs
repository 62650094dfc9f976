import os from 'node:os';

/**
 * Runs each named check, as many at once as there are cores, and prints what it gives or throws. An argument on the
 * command line keeps to the checks whose name matches it.
 */
export async function runChecks(checks) {
  const names = Object.keys(checks).filter((name) => new RegExp(process.argv[2] ?? '', 'i').test(name));
  if (names.length === 0) throw new Error(`No check is named so. There are: ${Object.keys(checks).join('; ')}`);
  const waiting = names.values();
  let failed = 0;
  async function work() {
    for (const name of waiting) {
      const start = Date.now();
      try {
        const result = await checks[name]();
        console.log(`${name}: ${result ?? 'passed'} (${Math.round((Date.now() - start) / 1000)} s)`);
      } catch (error) {
        console.error(`${name} FAILED\n  ${error.message}`);
        failed++;
      }
    }
  }
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  console.log(`${names.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

/** Throws unless a report of suite/report.mjs is clean and says `expected` of WebAssembly. Gives a summary. */
export function judge({ passed, failures, webAssembly }, expected = 'used') {
  if (webAssembly !== expected) failures.push(`WebAssembly is ${webAssembly}, and should be ${expected}`);
  if (failures.length > 0 || passed === 0) throw new Error(failures.join('\n  '));
  return `${passed} cases, WebAssembly ${webAssembly}`;
}
