import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { type Command, UsageError, describeOptions, numberOption, parseCommandLine } from './command.js';
import { note } from './note.js';

const OPTIONS = { port: ['NUMBER', 'the port to listen on. Without it, a free one is taken', 'p'] } as const;

const HELP = `Paste Java into the page, and read and run its translation. Only this machine can reach the page.
It is one file, dist/playground/index.html in the package, which any web server can host.

${describeOptions(OPTIONS)}`;

const LOOPBACK = '127.0.0.1';

/** The page carries its own policy. This adds what only a header can say. */
const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
};

async function run(args: string[]): Promise<number> {
  const { words, options } = await parseCommandLine(args, OPTIONS);
  if (words.length > 0) throw new UsageError('playground takes no file. Paste the Java into the page');
  const port = numberOption(options, 'port') ?? 0;
  if (port > 0xffff) throw new UsageError('--port is at most 65535');

  const root = path.dirname(createRequire(import.meta.url).resolve('jca-ts/package.json'));
  const page = fs.readFileSync(path.join(root, 'dist/playground/index.html'));
  const server = createServer(({ method, url = '' }, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(url)) response.writeHead(404).end();
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else response.writeHead(200, HEADERS).end(page);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `Port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : `gave ${error.code}`}. Name another with --port`,
    );
  });
  process.stdout.write(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
  note('Open that address in a browser. Ctrl-C ends the server');
  await once(server, 'close');
  return 0;
}

/** `jca-ts playground`. */
export const playground: Command = { help: HELP, run };
