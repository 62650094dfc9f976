// Has the command and Systems.java each open what the other wrote. With `--record`, also saves what Java wrote, for the
// tests that run without it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { jar, javaTool } from './jvm.mjs';
import { MESSAGE, RECORDED, SYSTEMS } from './systems.mjs';

const base64 = (data) => Buffer.from(data).toString('base64');

const jcaTs = (line, SECRET, input) =>
  execFileSync(process.execPath, ['dist/node/cli.js', ...line.trim().split(' ')], {
    input,
    env: { SECRET },
    stdio: 'pipe',
  });

const systems = Object.entries(SYSTEMS);
const requests = systems.flatMap(([name, { secret, publicKey = secret, recipe, toEncrypt = '' }]) => [
  [name, 'seal', base64(secret), base64(MESSAGE)].join('\t'),
  [name, 'open', base64(secret), base64(jcaTs(`encrypt ${recipe} ${toEncrypt}`, publicKey, MESSAGE))].join('\t'),
]);
const classPath = ['jasypt', 'bcprov'].map(jar).join(path.delimiter);
const replies = execFileSync(javaTool('java'), ['-cp', classPath, 'test/java/Systems.java'], {
  input: requests.join('\n'),
  encoding: 'utf8',
}).split(/\r?\n/);

const recorded = {};
systems.forEach(([name, { secret, recipe }], i) => {
  const [javaWrote, javaRead] = replies.slice(2 * i).map((reply) => Buffer.from(reply, 'base64'));
  assert.equal(`${javaRead}`, MESSAGE, `Java misreads ${name}`);
  assert.equal(`${jcaTs(`decrypt ${recipe}`, secret, javaWrote)}`, MESSAGE, `The command misreads ${name}`);
  recorded[name] = base64(javaWrote);
});
if (process.argv.includes('--record')) fs.writeFileSync(RECORDED, `${JSON.stringify(recorded, null, 2)}\n`);
console.log(`The command and Java open each other's messages in ${systems.length} systems`);
