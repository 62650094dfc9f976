// Translates AesUtil.java and calls the result. `jca-ts translate examples/AesUtil.java --js` does the first half too.
import fs from 'node:fs';
import { translate } from 'jca-ts/translate';

const text = fs.readFileSync(new URL('AesUtil.java', import.meta.url), 'utf8');
const { files } = await translate([{ path: 'AesUtil.java', text }], { js: true });
fs.writeFileSync(new URL(files[0].path, import.meta.url), files[0].code);
console.log(`Translated examples/AesUtil.java into examples/AesUtil.js:\n\n${files[0].code}`);

const { AesUtil } = await import('./AesUtil.js');
// The key is published, and fit only for this example.
const opened = AesUtil.decrypt('kQlnOxsIhbpgssC/2RehO9deVBxcbrN0LLhR1M03TS4R', '0123456789abcdef');
console.log(`AesUtil.decrypt gives: ${opened}\n`);
