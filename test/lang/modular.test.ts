import { isSquare } from '../../src/lang/modular.js';

test.each([3, 5, 7, 17, 97, 251])('isSquare knows the squares modulo %i', (prime) => {
  const squares = new Set(Array.from({ length: prime - 1 }, (_, i) => (i + 1) ** 2 % prime));
  for (let value = -prime; value < 2 * prime; value++) {
    expect(isSquare(BigInt(value), BigInt(prime))).toBe(squares.has((value + prime) % prime));
  }
});
