// Runs inside a Node process or a page.

const fromHex = (text) => Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Sets a contender up for a job. Gives the SHA-256 of its output, and a function that times so many operations. */
export async function prepare(contender, job) {
  if (job.withoutWebAssembly) delete globalThis.WebAssembly;
  const pattern = fromHex(job.pattern);
  const input = new Uint8Array(job.size).map((_, i) => pattern[i % pattern.length]);
  const { run, toBytes = (bytes) => bytes } = await contender({
    ...job,
    key: fromHex(job.key),
    iv: fromHex(job.iv),
    input,
  });
  return {
    digest: toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', toBytes(run())))),
    time(count) {
      const start = performance.now();
      // Keeping the result stops the compiler from dropping the work.
      for (let i = 0; i < count; i++) globalThis.result = run();
      return performance.now() - start;
    },
  };
}
