import fs from 'node:fs';
import { createRequire } from 'node:module';

/** The line that `--version` prints. */
export function version(): string {
  const manifest = createRequire(import.meta.url).resolve('jca-ts/package.json');
  return `${JSON.parse(fs.readFileSync(manifest, 'utf8')).version}\n`;
}
