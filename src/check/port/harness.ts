// The port's side of the check, which runs in a process of its own. java/harness.ts is its counterpart.
import { register } from 'node:module';
import { createInterface } from 'node:readline';
import { MARK } from '../side.js';
import { type Value, decode, encode, value } from '../values.js';
import type { PortSetup } from './files.js';
import { hooksModule } from './hooks.js';
import { loadLibrary } from './library.js';
import { pin } from './pins.js';
import { Port } from './port.js';

/** Answers the setup with what the port lacks of each method, and then each call, until the input ends. */
export async function serve(): Promise<never> {
  const write = process.stdout.write.bind(process.stdout);
  const reply = (answer: Value): unknown => write(`${MARK}${encode(answer)}\n`);
  const chunks: Buffer[] = [];
  const printed = (): string => Buffer.concat(chunks.splice(0)).toString();
  process.stdout.write = (chunk: string | Uint8Array): boolean => chunks.push(Buffer.from(chunk)) > 0;
  const setConditions = pin();

  let port: Port | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    if (port) {
      const [, seed, now, call] = /^(\S+) (\S+) \S+ (.*)$/.exec(line)!;
      setConditions({ seed: Number(seed), now: Number(now) });
      reply(await port.answer(decode(call), printed));
      continue;
    }
    try {
      const setup: PortSetup = JSON.parse(line);
      const { home, folder, untouched } = setup;
      register(hooksModule({ home, folder, untouched }));
      port = await Port.load(setup, await loadLibrary(setup.javaRelease));
      reply(value('returned', '', ...setup.methods.map((method) => value('string', port!.lackOf(method)))));
    } catch (error) {
      reply(value('unable', (error as Error).message));
    }
  }
  process.exit(0);
}
