import fs from 'node:fs';
import * as jca from 'jca-ts';
import { onEveryBackend } from '../support.js';
import { digest, groups, observe } from './observe.mjs';

const answers = new Set(fs.readFileSync(`${__dirname}/answers.txt`, 'utf8').split(/\r?\n/));

onEveryBackend(() => {
  test.each(Object.entries(groups))('%s: gives the answers recorded from the JVM', (_name, group) => {
    const cases = [...group()];
    expect(cases.length).toBeGreaterThan(0);
    expect(
      cases.filter((each) => !answers.has(`${digest(observe(each, '1', jca))} ${each.id}`)).map((each) => each.id),
    ).toEqual([]);
  });
});
