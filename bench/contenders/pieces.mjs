/** The loop that copies a file: each piece goes to `update`, and each result is handed on. `end` gives the last. */
export function inPieces({ input, piece }, start, end) {
  const pieces = Array.from({ length: input.length / piece }, (_, i) => input.subarray(i * piece, (i + 1) * piece));
  function encrypt(write) {
    const cipher = start();
    for (const each of pieces) write(cipher.update(each));
    write(end(cipher));
  }
  return {
    run: () => encrypt((bytes) => (globalThis.written = bytes)),
    toBytes() {
      const parts = [];
      encrypt((bytes) => parts.push(bytes));
      return parts.flatMap((bytes) => [...bytes]);
    },
  };
}
