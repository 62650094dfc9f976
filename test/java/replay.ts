import fs from 'node:fs';
import { onEveryBackend } from '../support.js';
import { describeDifferences, digest, isRefereedBy, observe } from './observe.mjs';
import { follow, ours } from './ours.mjs';

const groups = fs.readdirSync(`${__dirname}/cases`).map((file) => file.replace('.mjs', ''));
const fileOf = (group, release) => `${__dirname}/answers/${group}${release === 17 ? '' : `.${release}`}.txt`;

async function replay(group, release, isOurHalf) {
  const answers = new Set(fs.readFileSync(fileOf(group, release), 'utf8').match(/.+/g));
  const recorded = new Set([...answers].map((line) => line.slice(line.indexOf(' ') + 1)));
  const cases = [...(await import(`./cases/${group}.mjs`)).default()].filter((each) =>
    release === 17 ? isRefereedBy(17, each) : recorded.has(each.id),
  );
  expect(new Set(cases.map((each) => each.id))).toEqual(recorded);
  follow(release);
  const differing = cases
    .filter(isOurHalf)
    .map((each) => ({ id: each.id, steps: observe(each, '1', ours) }))
    .filter(({ id, steps }) => !answers.has(`${digest(steps)} ${id}`));
  if (differing.length > 0) throw new Error(describeDifferences(group, release, differing));
}

/** Declares the tests of every other case, so that two workers share the replay evenly. */
export function replayHalf(half: 0 | 1) {
  const isOurHalf = (_, index) => index % 2 === half;
  const recordings = [17, 21, 25]
    .flatMap((release) => groups.map((group) => [group, release] as const))
    .filter(([group, release]) => release === 17 || fs.existsSync(fileOf(group, release)));
  onEveryBackend(() => {
    test.each(recordings)('%s: gives the answers recorded from Java %i', (group, release) =>
      replay(group, release, isOurHalf),
    );
  });
}
