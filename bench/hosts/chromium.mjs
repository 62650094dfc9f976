import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

/** Where Chromium is, if it is on the PATH. */
export const executablePath = ['chromium', 'chromium-browser']
  .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

// Cross-origin isolation gives pages a finer clock.
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Keeps Chromium from reaching any other machine. */
export const OFFLINE = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

/** Bundles the contenders, as an application would, serves them on localhost and starts the browser. */
async function launch() {
  const entryPoints = [fileURLToPath(new URL('page.mjs', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/page.js'
        ? ['text/javascript', outputFiles[0].contents]
        : ['text/html', '<script type="module" src="page.js"></script>'];
    response.writeHead(200, { ...HEADERS, 'Content-Type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { browser, url: `http://127.0.0.1:${server.address().port}/` };
}

let launched;

/** Headless Chromium. */
export const chromiumHost = {
  missing: executablePath ? undefined : 'chromium is not on the PATH',
  async start(job) {
    const { browser, url } = await (launched ??= launch());
    const page = await browser.newPage();
    await page.goto(url);
    const session = await page.evaluateHandle((job) => globalThis.sessionFor(job), job);
    return {
      ask: (...request) => session.evaluate((session, [command, number]) => session[command](number), request),
      stop: () => page.close(),
    };
  },
};

/** Closes the browser, if it was started, and gives its version. */
export async function closeChromium() {
  const browser = (await launched?.catch(() => undefined))?.browser;
  await browser?.close();
  return browser?.version();
}
