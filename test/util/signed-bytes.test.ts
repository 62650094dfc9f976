import { IllegalArgumentException } from 'jca-ts';
import { fromSignedBytes, toSignedBytes } from 'jca-ts/util';

test('bytes cross both ways', () => {
  expect(toSignedBytes(Buffer.of(0, 127, 128, 255))).toEqual([0, 127, -128, -1]);
  expect(fromSignedBytes([0, 127, -128, -1, 255])).toStrictEqual(Uint8Array.of(0, 127, 128, 255, 255));
  expect(fromSignedBytes(Int8Array.of(-2))).toStrictEqual(Uint8Array.of(254));
});

test.each([[[256]], [[-129]], [[1.5]], [['1']], ['12'], [undefined]])('%j is refused', (values) => {
  expect(() => fromSignedBytes(values as never)).toThrow(IllegalArgumentException);
});
