// What a Node process or a page does for one contender. Contender.java answers to the same commands.

const fromHex = (text) => Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** The commands for a job, whose `bytes` are in hex. */
export function sessionFor(contender, { bytes, ...job }) {
  const { pattern, ...given } = Object.fromEntries(Object.entries(bytes).map(([name, hex]) => [name, fromHex(hex)]));
  const { subtle } = crypto;
  if (job.withoutWebAssembly) delete globalThis.WebAssembly;
  if (job.withoutWebCrypto) Object.defineProperty(crypto, 'subtle', { value: undefined });
  let work;
  return {
    /** Sets up for an input of `size` bytes, which is the pattern over and over. */
    async prepare(size) {
      const input = new Uint8Array(size);
      for (let at = 0; at < size; at += pattern.length) input.set(pattern.subarray(0, size - at), at);
      work = await contender({ ...job, ...given, input });
      return size;
    },

    /** The SHA-256 of the output. */
    async digest() {
      const { run, toBytes = (result) => result } = work;
      return toHex(new Uint8Array(await subtle.digest('SHA-256', new Uint8Array(toBytes(await run())))));
    },

    /** The milliseconds that `count` operations take. */
    async time(count) {
      const { run } = work;
      const start = performance.now();
      for (let i = 0; i < count; i++) {
        // Keeping the result stops the compiler from dropping the work.
        globalThis.result = run();
        if (globalThis.result instanceof Promise) await globalThis.result;
      }
      return performance.now() - start;
    },

    /** The longest that a timer had to wait during one operation, in milliseconds. */
    async pause() {
      let [last, longest] = [performance.now(), 0];
      const tick = () => {
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      };
      const timer = setInterval(tick, 1);
      await work.run();
      tick();
      clearInterval(timer);
      return longest;
    },
  };
}
