// Speed against a peer as bars on a logarithmic axis: right of 1× is a win, and a tick marks the goal.

const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32];
const [LEFT, DOUBLING, TOP, LINE] = [490, 52, 52, 20];

const x = (ratio) =>
  Math.round(LEFT + DOUBLING * Math.log2(Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)) / TICKS[0]));

function bar({ row, peer, value, goal, met, text }, index) {
  const y = TOP + LINE * index;
  return `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${row.name} (${row.runtime}) / ${peer}</text>
<path d="M${x(1)} ${y + 10}H${x(value)}" stroke="${met ? '#0072b2' : '#d55e00'}" stroke-width="12"/>
<path d="M${x(goal)} ${y + 1}v18" stroke="#000" stroke-width="2"/>
<text x="${x(Math.max(value, goal, 1)) + 6}" y="${y + 14}">${text.value}${met ? '' : ', missed'}</text>`;
}

/** Draws comparisons of speed that have a goal and were measured. */
export function chart(comparisons) {
  const [width, height] = [x(Infinity) + 60, TOP + LINE * comparisons.length + 10];
  const grid = TICKS.map(
    (tick) => `<path d="M${x(tick)} ${TOP}V${height - 10}" stroke="${tick === 1 ? '#666' : '#ddd'}"/>
<text x="${x(tick)}" y="${TOP - 6}" text-anchor="middle">${tick}×</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${width / 2}" y="20" text-anchor="middle" font-weight="bold">The speed of jca-ts as a multiple of each peer's. A black tick marks the goal.</text>
${[...grid, ...comparisons.map(bar)].join('\n')}
</svg>
`;
}
