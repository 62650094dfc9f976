/* global test */
import { runSuite } from './suite.mjs';

test('the suite runs', async () => void process.stdout.write(JSON.stringify(await runSuite())), 600_000);
