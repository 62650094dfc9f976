import fs from 'node:fs';

const read = (name, file) => fs.readFileSync(`node_modules/${name}/${file}`, 'utf8').trim();

/** Comments with the licences of these packages, for a file that holds a copy of their code. */
export const licenceComments = (packages) =>
  packages
    .map((name) => `/*! ${name} ${JSON.parse(read(name, 'package.json')).version}\n\n${read(name, 'LICENSE')}\n*/\n`)
    .join('');

/** The same for `prettier/doc`, which has a few other packages inside it. */
export function prettierLicences() {
  const inside = new Set(read('prettier', 'doc.mjs').match(/(?<=^\/\/ node_modules\/)[^/]+/gm));
  const notices = read('prettier', 'THIRD-PARTY-NOTICES.md').split(/^-{40}\n+/m);
  const noticeOf = (name) => notices.find((notice) => notice.startsWith(`## ${name}@`)).trim();
  return licenceComments(['prettier']) + [...inside].map((name) => `/*! ${noticeOf(name)}\n*/\n`).join('');
}
