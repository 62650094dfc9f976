// Each program, translated to JavaScript by the built command, prints what Java printed. `compare.mjs` asks a live JVM.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { firstDifference, programs, recorded, runTranslated, translateInto } from './programs.mjs';

const project = fs.mkdtempSync(path.join(os.tmpdir(), 'jca-ts-'));
afterAll(() => fs.rmSync(project, { recursive: true }));

test.each(programs())('$name', (program) => {
  expect(translateInto(project, program, '--js')).toBeUndefined();
  expect(firstDifference(recorded(program), runTranslated(project, program))).toBeUndefined();
});
