// Builds a Next.js application with its default settings, and asks its routes for their reports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import readline from 'node:readline';
import { TIME_LIMIT, env, here, run, scratchIn, tool, writeFiles } from './project.mjs';

const route = (program, runtime) => `import { report } from '../../${program}.mjs';
export const runtime = '${runtime}';
export const GET = async () => Response.json(await report());`;

/** Gives the report of each of the project's `programs`, which name the runtime of their route. */
export async function inNext(project, programs) {
  // Next must be installed in a folder above the application, and follows no link out of it.
  const app = scratchIn(here('.'));
  fs.cpSync(project, app, { recursive: true });
  for (const [program, runtime] of Object.entries(programs)) {
    writeFiles(app, { [`app/${program}/route.js`]: route(program, runtime) });
  }
  // Or else Next would take test/tsconfig.json, which sends `jca-ts` to the source.
  writeFiles(app, { 'jsconfig.json': '{}' });
  fs.rmSync(`${app}/package-lock.json`);
  const next = tool('next/dist/bin/next');
  await run(app, process.execPath, next, 'build');

  const options = { cwd: app, env, stdio: ['ignore', 'pipe', 'inherit'], timeout: TIME_LIMIT };
  const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], options);
  const exited = once(server, 'exit');
  try {
    const origin = await originOf(server);
    const reports = [];
    for (const program of Object.keys(programs)) reports.push(await (await fetch(`${origin}/${program}`)).json());
    return reports;
  } finally {
    server.kill();
    await exited;
  }
}

async function originOf(server) {
  for await (const line of readline.createInterface(server.stdout)) {
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (origin) return origin;
  }
  throw new Error('Next did not start');
}
