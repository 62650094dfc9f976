// How each kind of figure is shown and judged. Times are milliseconds for one operation; memory is in MiB.

const digits = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const duration = (time) => (time < 1 ? `${digits(1000 * time)} µs` : `${digits(time)} ms`);
const timesTheMessage = (ratio) => `${digits(ratio)}× the message`;

/** In MB/s. */
export const speed = (time, size) => size / time / 1000;

/** Such as `64 KiB` or `20,000 bytes`. */
export function showSize(size) {
  if (size % 1024 !== 0) return `${size.toLocaleString('en-US')} bytes`;
  return size % 2 ** 20 === 0 ? `${size / 2 ** 20} MiB` : `${size / 1024} KiB`;
}

/** `compare` makes a value of our figure and a peer's. It must reach its goal if `isSpeed`, and else stay within it. */
const timesAsFast = {
  compare: (ours, theirs) => theirs / ours,
  showValue: (ratio) => `${ratio.toFixed(2)}×`,
  isSpeed: true,
};

export const METRICS = {
  throughput: { ...timesAsFast, show: (time, size) => `${digits(speed(time, size))} MB/s` },
  latency: { ...timesAsFast, show: duration },
  pause: { show: duration, compare: (ours) => ours, showValue: duration },
  cost: {
    show: duration,
    compare: (ours, theirs) => ours / theirs,
    showValue: (ratio) => `${digits(ratio)}× the time`,
  },
  footprint: { show: timesTheMessage, compare: (ours) => ours, showValue: timesTheMessage },
  memory: {
    show: (size) => `${digits(size)} MiB`,
    compare: (ours, theirs) => ours - theirs,
    showValue: (excess) => `${digits(Math.abs(excess))} MiB ${excess < 0 ? 'less' : 'more'}`,
  },
};

/** How jca-ts compares with a peer at one point. It is not a number if the peer could not run. */
export const valueOf = ({ row, figures }, peer) => METRICS[row.metric].compare(figures['jca-ts'], figures[peer]);

/** Where a point lies, for a reader. */
export const placeOf = ({ row, size }) => (row.sizes.length > 1 ? `${row.name}, ${showSize(size)}` : row.name);
