// Libraries such as Sugar add methods to the built-in prototypes. Run before the package, this goes further: it
// adds one for every word in the package's code, so that nothing there can count on what those prototypes lack.
import fs from 'node:fs';

/** The language and Node give these a meaning on any object. */
const PROTOCOLS = ['then', 'toJSON', 'return', 'throw', 'href', 'on', 'get', 'set', 'value', 'writable'];

/** What libraries have been seen to add to `Object.prototype` itself. Any name at all would break Node. */
const ON_EVERY_OBJECT = `all any average clone count each entries equals extend find forEach has isEmpty keys map max
  merge min none reduce select should size sum tap values watch`.split(/\s+/);

const folder = new URL('../../dist/node/', import.meta.url);
const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /^(internal\/.*|\w+)\.js$/.test(file));
const words = new Set(files.flatMap((file) => fs.readFileSync(new URL(file, folder), 'utf8').match(/\b[a-z]\w*/g)));

function extend(prototype, names) {
  for (const name of names) {
    const value = () => {
      throw new Error(`The added method ${name} was called`);
    };
    if (!(name in prototype)) Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

const names = [...words].filter((word) => !PROTOCOLS.includes(word));
for (const { prototype } of [Array, String, Number, BigInt, Boolean, RegExp, Date, Map, Set]) extend(prototype, names);
for (const { prototype } of [Uint8Array, Function, Object]) extend(prototype, ON_EVERY_OBJECT);
