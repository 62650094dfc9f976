import { perform, runLater, runNow } from '../../src/lang/steps.js';

const fail = () => {
  throw new RangeError('failed');
};

describe.each([
  ['runNow', async (steps) => runNow(steps), 'now'],
  ['runLater', runLater, 'later'],
])('%s', (_, run, way) => {
  test('gives each job its result', async () => {
    function* steps() {
      yield;
      return `ran ${yield* perform({ now: () => 'now', later: async () => 'later' })}`;
    }
    expect(await run(steps())).toBe(`ran ${way}`);
  });

  test("throws a job's failure into the steps, so that they can wipe", async () => {
    const wipe = jest.fn();
    function* steps() {
      try {
        yield* perform({ now: fail, later: async () => fail() });
      } finally {
        wipe();
      }
    }
    await expect(run(steps())).rejects.toThrow(RangeError);
    expect(wipe).toHaveBeenCalled();
  });
});

afterEach(() => jest.restoreAllMocks());

test.each<('setImmediate' | 'MessageChannel')[]>([['setImmediate'], ['setImmediate', 'MessageChannel']])(
  'runLater does without a stand-in that throws (%#)',
  async (...names) => {
    const standIns = names.map((name) => jest.spyOn(globalThis, name).mockImplementation(fail));
    await untilTimer();
    for (const standIn of standIns) expect(standIn).toHaveBeenCalled();
  },
);

test('runLater starts at once, and lets a timer in', untilTimer);

async function untilTimer() {
  let [hasStarted, hasFired] = [false, false];
  setTimeout(() => (hasFired = true));
  const pending = runLater(
    (function* () {
      hasStarted = true;
      while (!hasFired) yield;
    })(),
  );
  expect(hasStarted).toBe(true);
  await pending;
}
