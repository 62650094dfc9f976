// Installs the package outside the checkout, from `npm pack` and from git, and uses it as a consumer would.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const USE = `
const cipher = jca.Cipher.getInstance('AES/ECB/NoPadding');
cipher.init(jca.Cipher.ENCRYPT_MODE, new jca.SecretKeySpec(new Uint8Array(16), 'AES'));
if (cipher.doFinal(new Uint8Array(16))[0] !== 0x66) throw new Error('wrong ciphertext');`;

const FILES = {
  'package.json': '{}',
  'required.cts': `import jca = require('jca-ts');${USE}\nexport const registry = jca.Security;`,
  'imported.mts': `import * as jca from 'jca-ts';
import * as core from 'jca-ts/core';
import 'jca-ts/lightweight';
import 'jca-ts/util';
import { registry } from './required.cjs';${USE}
if (new Set<unknown>([registry, jca.Security, core.Security]).size > 1) throw new Error('more than one registry');`,
};

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const tsc = path.resolve('node_modules/typescript/bin/tsc');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jca-ts-'));
try {
  run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch);
  for (const source of [path.join(scratch, fs.readdirSync(scratch)[0]), `git+${pathToFileURL('.')}`]) {
    const consumer = fs.mkdtempSync(path.join(scratch, 'consumer-'));
    for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(consumer, name), text);
    run(consumer, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
    run(consumer, 'node', tsc, '--strict', '--module', 'node16', 'imported.mts');
    run(consumer, 'node', 'imported.mjs');
    run(consumer, 'node', '--conditions=browser', 'imported.mjs');
    run(consumer, 'node', '--no-experimental-require-module', 'required.cjs');
    console.log(`${source} works by import and by require, with types`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
