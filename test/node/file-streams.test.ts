import { FileNotFoundException, IOException, IllegalArgumentException } from 'jca-ts';
import { FileInputStream, FileOutputStream } from 'jca-ts/node';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inputStreamContract, outputStreamContract } from '../io/contract.js';
import { utf8 } from '../support.js';

const folder = mkdtempSync(join(tmpdir(), 'jca-ts-'));
const path = join(folder, 'file');
afterAll(() => rmSync(folder, { recursive: true }));

function reading(bytes) {
  writeFileSync(path, bytes);
  return new FileInputStream(pathToFileURL(path));
}

describe('FileInputStream', () => {
  inputStreamContract(reading);

  test('skips both ways and past 4 GiB, but not to before the start', () => {
    const stream = reading('abcdef');
    expect([stream.skip(4), stream.available(), stream.skip(-2), stream.read()]).toEqual([4, 2, -2, 0x63]);
    expect(() => stream.skip(-4)).toThrow(IOException);
    expect([stream.skip(2 ** 32), stream.available(), stream.read()]).toEqual([2 ** 32, 0, -1]);
    stream.close();
  });

  test('cannot be used once it is closed', () => {
    const stream = reading('a');
    stream.close();
    for (const call of [() => stream.read(), () => stream.skip(1), () => stream.available()]) {
      expect(call).toThrow(IOException);
    }
  });
});

describe('FileOutputStream', () => {
  outputStreamContract(() => [new FileOutputStream(path), () => readFileSync(path)]);

  test('appends if asked to, until it is closed', () => {
    writeFileSync(path, 'a');
    const stream = new FileOutputStream(path, true);
    stream.write(utf8('b'));
    stream.close();
    expect(() => stream.write(0)).toThrow(IOException);
    expect(readFileSync(path, 'utf8')).toBe('ab');
  });
});

test.each([FileInputStream, FileOutputStream])('%p refuses what is not a file', (Stream) => {
  expect(() => new Stream(folder)).toThrow(FileNotFoundException);
  const missing = expect.objectContaining({ cause: expect.objectContaining({ code: 'ENOENT' }) });
  expect(() => new Stream(join(folder, 'no', 'file'))).toThrow(missing);
  expect(() => new Stream(1 as never)).toThrow(IllegalArgumentException);
});
