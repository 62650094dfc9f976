// The one set of cases that every runtime gets. It runs from a copy in a project that installed the packed package.
import * as jca from 'jca-ts';
import { register } from 'jca-ts/core';
import * as L from 'jca-ts/lightweight';
import { mlDsa, mlKem } from 'jca-ts/post-quantum';
import recorded from './answers.json' with { type: 'json' };
import { asyncCases } from './async-cases.mjs';
import { LENGTHS, SLOW_CASES, javaCases } from './java-cases.mjs';
import { platformCases } from './platform-cases.mjs';
import { runCases } from './report.mjs';
import { assertSame, fromHex, summary } from './support.mjs';
import { bcAdded } from './with-bc.mjs';
import { defaultsAlone } from './without-bc.mjs';

const given = Object.fromEntries(Object.entries(recorded.given).map(([name, hex]) => [name, fromHex(hex)]));

const replayed = (names, lengths, answers) =>
  names.map((name) => {
    const replay = () => javaCases[name]({ J: jca, L, given, lengths }).map(summary).join(' ');
    return [name, () => assertSame(replay(), answers[name])];
  });

/** With `brief`, for engines that only interpret, the messages are short and the slowest cases are left out. */
export function runSuite({ brief = false, furtherCases = {} } = {}) {
  register(mlKem, mlDsa);
  const names = Object.keys(javaCases).filter((name) => !(brief && SLOW_CASES.includes(name)));
  const size = brief ? 'brief' : 'full';
  const replays = Object.fromEntries(replayed(names, LENGTHS[size], { ...recorded.full, ...recorded[size] }));
  return runCases({ ...defaultsAlone, ...bcAdded, ...platformCases, ...asyncCases, ...furtherCases, ...replays });
}
