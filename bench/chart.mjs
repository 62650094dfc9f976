// Speed against size: a panel for each row and a line for each contender, on logarithmic axes.
import { speed } from './metrics.mjs';

const [COLUMNS, WIDTH, HEIGHT, LEGEND] = [3, 310, 220, 36];
const PLOT = { left: 52, right: WIDTH - 14, top: 26, bottom: HEIGHT - 30 };
const SIZE_TICKS = { '100 B': 1e2, '1 KB': 1e3, '10 KB': 1e4, '100 KB': 1e5, '1 MB': 1e6, '10 MB': 1e7 };

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
const COLOURS = {
  'jca-ts': '#d55e00',
  'node:crypto': '#0072b2',
  noble: '#009e73',
  WebCrypto: '#cc79a7',
  'hash-wasm': '#e69f00',
};

const scale = (least, most, start, end) => (value) =>
  Math.round(start + ((end - start) * Math.log(value / least)) / Math.log(most / least));

const stroke = (name) => `fill="none" stroke="${COLOURS[name]}" stroke-width="${name === 'jca-ts' ? 3 : 1.5}"`;

function panel(points, index) {
  const { name, contenders } = points[0].row;
  const speeds = points.flatMap(({ size, figures }) => Object.values(figures).map((time) => speed(time, size)));
  const [low, high] = [Math.floor(Math.log10(Math.min(...speeds))), Math.ceil(Math.log10(Math.max(...speeds)))];
  const [first, last] = [points[0].size, points.at(-1).size];
  const x = scale(first, last, PLOT.left, PLOT.right);
  const y = scale(10 ** low, 10 ** high, PLOT.bottom, PLOT.top);
  const rules = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)).map(
    (tick) => `<path d="M${PLOT.left} ${y(tick)}H${PLOT.right}" stroke="#ddd"/>
<text x="${PLOT.left - 5}" y="${y(tick) + 4}" text-anchor="end">${tick.toLocaleString('en-US')}</text>`,
  );
  const ticks = Object.entries(SIZE_TICKS)
    .filter(([, size]) => size >= first && size <= last)
    .map(
      ([label, size]) => `<path d="M${x(size)} ${PLOT.top}V${PLOT.bottom}" stroke="#ddd"/>
<text x="${x(size)}" y="${PLOT.bottom + 15}" text-anchor="middle">${label}</text>`,
    );
  // Ours is drawn last, on top.
  const lines = contenders.toReversed().map((contender) => {
    const corners = points.map(({ size, figures }) => `${x(size)},${y(speed(figures[contender], size))}`);
    return `<polyline points="${corners.join(' ')}" ${stroke(contender)}/>`;
  });
  return `<g transform="translate(${WIDTH * (index % COLUMNS)} ${LEGEND + HEIGHT * Math.floor(index / COLUMNS)})">
<text x="${PLOT.left}" y="${PLOT.top - 8}" font-weight="bold">${name}</text>
${[...rules, ...ticks, ...lines].join('\n')}
</g>`;
}

/** Draws the sweeps of one runtime. */
export function chart(runtime, allPoints) {
  const points = allPoints.filter(({ row }) => row.isCharted && row.runtime === runtime);
  const rows = [...new Set(points.map(({ row }) => row))];
  const panels = rows.map((row, i) =>
    panel(
      points.filter((point) => point.row === row),
      i,
    ),
  );
  const legend = [...new Set(rows.flatMap(({ contenders }) => contenders))].map(
    (name, i) => `<path d="M${350 + 115 * i} 18h22" ${stroke(name)}/><text x="${377 + 115 * i}" y="22">${name}</text>`,
  );
  const box = `0 0 ${COLUMNS * WIDTH} ${LEGEND + HEIGHT * Math.ceil(rows.length / COLUMNS)}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" font-family="sans-serif" font-size="11">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22" font-size="13" font-weight="bold">${runtime}: MB/s by size of message</text>
${[...legend, ...panels].join('\n')}
</svg>
`;
}
