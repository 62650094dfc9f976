/** The loop that copies a file: each piece goes to `update`, and each result is handed on. `end` gives the last. */
export function inPieces({ input, piece }, start, end, update = (cipher, each) => cipher.update(each)) {
  const length = Math.ceil(input.length / piece);
  const pieces = Array.from({ length }, (_, i) => input.subarray(i * piece, (i + 1) * piece));
  function pass(write) {
    const cipher = start();
    for (const each of pieces) write(update(cipher, each));
    write(end(cipher));
  }
  return {
    run: () => pass((bytes) => (globalThis.written = bytes)),
    toBytes() {
      const parts = [];
      pass((bytes) => parts.push([...bytes]));
      return parts.flat();
    },
  };
}
