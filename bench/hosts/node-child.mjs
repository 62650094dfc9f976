// One contender in a process of its own. It speaks as Contender.java does.
import { createInterface } from 'node:readline';
import { jcaContender } from '../contenders/jca-ts.mjs';
import { NATIVE_PEERS } from '../contenders/native.mjs';
import { PORTABLE_PEERS } from '../contenders/portable.mjs';
import { prepare } from './prepare.mjs';

const job = JSON.parse(process.argv[2]);
const entry = (name) => () => import(`../../dist/${job.build}/${name}.js`);
const contenders = { 'jca-ts': jcaContender(entry('index'), entry('bc')), ...PORTABLE_PEERS, ...NATIVE_PEERS };

const { digest, time } = await prepare(contenders[job.contender], job);
console.log(digest);
for await (const count of createInterface({ input: process.stdin })) console.log(time(Number(count)));
