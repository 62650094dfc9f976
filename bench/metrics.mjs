// How each kind of figure is shown and judged. Times are milliseconds for one operation; memory is in MiB.

const digits = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const duration = (time) => (time < 1 ? `${digits(1000 * time)} µs` : `${digits(time)} ms`);

const timesAsFast = {
  compare: (ours, theirs) => theirs / ours,
  meets: (ratio, goal) => ratio >= goal,
  showComparison: (ratio) => `${digits(ratio)}×`,
  showGoal: (goal) => `at least ${goal}×`,
  isSpeed: true,
};

export const METRICS = {
  throughput: { ...timesAsFast, show: (time, { work }) => `${digits(work.size / time / 1000)} MB/s` },
  latency: { ...timesAsFast, show: duration },
  startup: {
    show: duration,
    compare: (ours, theirs) => ours / theirs,
    meets: (ratio, goal) => ratio <= goal,
    showComparison: (ratio) => `${digits(ratio)}× the time`,
    showGoal: (goal) => `at most ${goal}×`,
  },
  memory: {
    show: (size) => `${digits(size)} MiB`,
    compare: (ours, theirs) => ours - theirs,
    meets: (excess, goal) => excess <= goal,
    showComparison: (excess) => `${digits(Math.abs(excess))} MiB ${excess < 0 ? 'less' : 'more'}`,
    showGoal: (goal) => `at most ${goal} MiB more`,
  },
};

/** A row's figures as one comparison with each peer. A peer that could not run has no `value`. */
export function comparisons({ row, figures }) {
  const metric = METRICS[row.metric];
  const show = (contender) => (contender in figures ? metric.show(figures[contender], row) : 'not measured');
  return row.contenders.slice(1).map((peer) => {
    const goal = row.goals[peer];
    const value = peer in figures ? metric.compare(figures['jca-ts'], figures[peer]) : undefined;
    const met = goal === undefined || value === undefined ? undefined : metric.meets(value, goal);
    const text = {
      ours: show('jca-ts'),
      theirs: show(peer),
      value: value === undefined ? '' : metric.showComparison(value),
      goal: goal === undefined ? '' : metric.showGoal(goal),
      verdict: met === undefined ? '' : met ? 'met' : 'MISSED',
    };
    return { row, peer, value, goal, met, isSpeed: metric.isSpeed, text };
  });
}
