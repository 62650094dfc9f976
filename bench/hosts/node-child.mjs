// One contender in a process of its own. It answers each line of a command and a number with a line.
import { createInterface } from 'node:readline';
import { jcaContender } from '../contenders/jca-ts.mjs';
import { NATIVE_PEERS, onThreads } from '../contenders/native.mjs';
import { PORTABLE_PEERS } from '../contenders/portable.mjs';
import { sessionFor } from './session.mjs';

const job = JSON.parse(process.argv[2]);
const entry = (name) => () => import(`../../dist/node/${name}.js`);
const ours = job.operation === 'encryptOnThreads' ? onThreads(2) : jcaContender(entry('index'), entry('bc'));
const contenders = job.recipe
  ? (await import('../contenders/recipes.mjs')).RECIPE_CONTENDERS
  : { 'jca-ts': ours, ...PORTABLE_PEERS, ...NATIVE_PEERS };
const session = sessionFor(contenders[job.contender], job);

for await (const line of createInterface({ input: process.stdin })) {
  const [command, number] = line.split(' ');
  console.log(String(await session[command](Number(number))));
}
// Worker threads would keep the process alive.
process.exit();
