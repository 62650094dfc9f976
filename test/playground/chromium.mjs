// Uses the built playground in Chromium as a person would. `--screenshots FOLDER` also saves pictures of it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { executablePath, OFFLINE } from '../../bench/hosts/chromium.mjs';

const { screenshots } = parseArgs({ options: { screenshots: { type: 'string' } } }).values;

const server = spawn(process.execPath, ['dist/node/cli.js', 'playground'], { stdio: ['ignore', 'pipe', 'ignore'] });
process.on('exit', () => server.kill());
const address = String(await once(server.stdout, 'data')).trim();
const browser = await chromium.launch({ executablePath, args: OFFLINE });
after(() => browser.close().finally(() => server.kill()));

/** Runs `use` on a fresh page, and checks that the page asked for nothing but itself and stored nothing. */
function scenario(title, use, { url = address, ...options } = {}) {
  test(title, async () => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 800 }, ...options });
    const [requests, errors] = [[], []];
    context.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(url);
    await page.locator('#output', { hasText: 'class Vault' }).waitFor();
    await use(page);
    assert.deepEqual([requests, errors], [[url], []]);
    assert.deepEqual(await context.storageState({ indexedDB: true }), { cookies: [], origins: [] });
    await context.close();
  });
}

async function paste(page, java, awaited) {
  await page.getByRole('textbox', { name: 'Java' }).press('ControlOrMeta+a');
  await page.keyboard.insertText(java);
  await page.locator('#method, #messages').filter({ hasText: awaited }).first().waitFor();
}

async function choose(page, example, className) {
  await page.getByLabel('Example').selectOption(example);
  await page.locator('#method', { hasText: className }).waitFor();
}

/** Presses the keys that run the chosen method, and gives how that ended. */
async function run(page) {
  await page.keyboard.press('Control+Enter');
  return page.locator('#result > :not(.printed)').textContent();
}

const picture = async (page, name) =>
  screenshots && page.screenshot({ path: `${screenshots}/${name}.png`, fullPage: true });

scenario('it opens on an example that seals a text and opens it again', async (page) => {
  assert.equal(await page.getByRole('status').textContent(), 'All is translated exactly');
  const sealed = await run(page);
  await picture(page, 'light');
  await page.getByLabel('Method').selectOption('Vault.open(String, String)');
  await page.getByLabel('String sealed').fill(sealed);
  assert.equal(await run(page), 'Grüße aus Java');
  await page.getByLabel('String password').fill('wrong');
  assert.match(await run(page), /^AEADBadTagException/);
});

scenario(
  'the other examples run, in the dark',
  async (page) => {
    await choose(page, 'One-time code (RFC 6238)', 'Totp');
    assert.equal(await run(page), '287082');
    await page.getByLabel('long seconds').fill('soon');
    assert.match(await run(page), /seconds must be a whole number/);

    await choose(page, 'A method by itself', 'Snippet');
    assert.equal(
      await run(page),
      createHmac('sha256', 'shared secret').update('amount=2500&order=A-1001&').digest('hex'),
    );

    await choose(page, 'A method that is left out', 'Fingerprints');
    await page.getByLabel('Notation of data').selectOption('Hex');
    await page.getByLabel('byte[] data').fill('00 ff');
    assert.match(await run(page), new RegExp(createHash('sha256').update(Buffer.of(0, 255)).digest('hex')));
    await page.getByRole('button', { name: /^Line 10 .*ResultSet/ }).click();
    assert.equal(await page.locator('.cm-lint-marker-error').count(), 1);
    await picture(page, 'dark');
  },
  { colorScheme: 'dark' },
);

scenario(
  'it gives JavaScript, and copies it',
  async (page) => {
    await page.getByLabel('Language').selectOption('JavaScript');
    await page.locator('#output', { hasText: 'seal(text, password)' }).waitFor();
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    assert.match(
      await page.evaluate(() => navigator.clipboard.readText()),
      /^import [^]*static seal\(text, password\)[^]*\n}\n$/,
    );
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

scenario('an instance is made first, and a changed array is shown', async (page) => {
  await paste(
    page,
    'class Pad { int key; Pad(int key) { this.key = key; } void apply(byte[] data) { data[0] ^= key; } }',
    'Pad',
  );
  await page.getByLabel('int key (constructor)').fill('0x20');
  await page.getByLabel('byte[] data').fill('abc');
  assert.match(await run(page), /^Done\.\ndata now holds 3 bytes[^]*Abc$/);
});

scenario('a loop without end can be stopped', async (page) => {
  await paste(page, 'while (true) System.out.println("again");', 'Snippet.main');
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByText('No more output is shown.').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByText('Stopped.').waitFor();
  await paste(page, 'return 6 * 7;', 'Snippet.run');
  assert.equal(await run(page), '42');
});

scenario('a syntax error is marked, and pasted text stays text', async (page) => {
  await paste(page, 'int a = 1;\nint b = (a;', 'Syntax error');
  assert.match(await page.locator('#messages').textContent(), /^Line 2 /);
  assert.ok(await page.getByRole('button', { name: 'Run' }).isDisabled());
  const text = `<b id=pasted>import { a } from 'jca-ts';</b>`;
  await paste(page, `/* ${text} */ return "${text}";`, 'Snippet.run');
  assert.equal(await run(page), text);
  assert.equal(await page.locator('#pasted').count(), 0);
});

scenario('a class that is missing can be pasted below', async (page) => {
  const java = 'class A { static int f() { return Keys.SIZE; } }';
  await paste(page, java, 'paste it below');
  await paste(page, `${java}\nimport java.util.*;\nclass Keys { static int SIZE = 16; }`, 'A.f()');
  await page.getByText('All is translated exactly').waitFor();
  assert.equal(await run(page), '16');
});

scenario('its policy refuses even a request to its own server, from the page and from a worker', async (page) => {
  await run(page);
  const ask = (url) =>
    fetch(url).then(
      () => 'answered',
      ({ name }) => name,
    );
  for (const asker of [page, page.workers()[0]])
    assert.equal(await asker.evaluate(ask, `${address}?again`), 'TypeError');
});

scenario(
  'on a narrow screen nothing overflows, and Tab reaches every control',
  async (page) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    const reached = new Set();
    for (let presses = 0; presses < 20; presses++) {
      await page.keyboard.press('Tab');
      reached.add(await page.evaluate(() => document.activeElement.closest('[id]')?.id));
    }
    const controls = 'crypto-only android example java language copy output method run argument-0 argument-1 result';
    assert.deepEqual(
      controls.split(' ').filter((id) => !reached.has(id)),
      [],
    );
    await run(page);
    await picture(page, 'narrow');
  },
  { viewport: { width: 360, height: 740 } },
);

scenario('it works as a file, with no server', async (page) => assert.match(await run(page), /^[\w+/]{80}$/), {
  url: pathToFileURL('dist/playground/index.html').href,
});

test('the server gives the page alone, on the loopback address', async () => {
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.equal((await fetch(`${address}package.json`)).status, 404);
  assert.equal((await fetch(address, { method: 'POST' })).status, 405);
});
