// A run's points as Markdown tables.
import { IN_CHROMIUM, ON_NODE } from './goals.mjs';
import { METRICS, placeOf, showSize, valueOf } from './metrics.mjs';

/** A difference of less than this is within the noise, and is not listed as a loss. */
const LOSS = 0.95;

function table(head, lines) {
  const widths = head.map((_, i) => Math.max(...[head, ...lines].map((cells) => cells[i].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...lines].map(line).join('\n');
}

/** The points at which a peer ran, each with its value, the lowest first. */
function ranked(points, peer) {
  const compared = points.map((point) => ({ ...point, value: valueOf(point, peer) }));
  return compared.filter(({ value }) => !Number.isNaN(value)).sort((a, b) => a.value - b.value);
}

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function goalLine(goal, allPoints) {
  const { title, peer, limit, from, to, isMean } = goal;
  const covered = allPoints.filter(({ row, size }) => row.goals.includes(goal) && size >= from && size <= to);
  const points = ranked(covered, peer);
  if (points.length === 0) return [];
  const { isSpeed, showValue } = METRICS[points[0].row.metric];
  const all = points.map(({ value }) => value);
  const values = isMean ? [geometricMean(all)] : all;
  const misses = values.filter((value) => (isSpeed ? value < limit : value > limit)).length;
  const range = [...new Set([values[0], values.at(-1)].map(showValue))].join(' to ');
  const worst = placeOf(points.at(isSpeed ? 0 : -1));
  const missed = values.length > 1 ? `missed at ${misses} of ${values.length}, most at ${worst}` : 'missed';
  const bound = isSpeed ? `at least ${limit}×` : `at most ${showValue(limit)}`;
  return [[title, peer ?? '', range, bound, misses > 0 ? missed : 'met']];
}

/** The goals that these points bear on: a table for Node and one for Chromium, without the columns named in `omitted`. */
export function goalTables(points, omitted = []) {
  const head = ['Against', 'jca-ts', 'Goal', 'Result'];
  const shown = ([work, ...cells]) => [work, ...cells.filter((_, i) => !omitted.includes(head[i]))];
  return Object.entries({ 'Work on Node': ON_NODE, 'Work in Chromium': IN_CHROMIUM })
    .map(([title, goals]) => [title, Object.values(goals).flatMap((goal) => goalLine(goal, points))])
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => table(shown([title, ...head]), lines.map(shown)))
    .join('\n\n');
}

/** Each group of rows in which a peer is faster at some size. */
export function lossTable(allPoints) {
  const groups = new Map();
  for (const point of allPoints.filter(({ row }) => METRICS[row.metric].isSpeed)) {
    const key = `${point.row.group}, on ${point.row.runtime}`;
    groups.set(key, [...(groups.get(key) ?? []), point]);
  }
  const lines = [...groups].flatMap(([title, points]) =>
    points[0].row.contenders.slice(1).flatMap((peer) => {
      const lost = ranked(points, peer).filter(({ value }) => value < LOSS);
      if (lost.length === 0) return [];
      const sizes = lost.map(({ size }) => size);
      const range = [...new Set([Math.min(...sizes), Math.max(...sizes)].map(showSize))].join(' to ');
      const { showValue } = METRICS[lost[0].row.metric];
      return [[title, peer, `${lost.length} of ${points.length}, at ${range}`, showValue(lost[0].value)]];
    }),
  );
  return table(['Work', 'Faster peer', 'Points lost', 'At worst'], lines);
}
