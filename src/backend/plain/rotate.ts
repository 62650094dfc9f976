/** Rotates the low 32 bits of `word`. */
export const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
