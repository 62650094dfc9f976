import fs from 'node:fs';

/** Comments with the licences of these packages, for a file that holds a copy of their code. */
export const licenceComments = (packages) =>
  packages
    .map((name) => {
      const read = (file) => fs.readFileSync(`node_modules/${name}/${file}`, 'utf8').trim();
      return `/*! ${name} ${JSON.parse(read('package.json')).version}\n\n${read('LICENSE')}\n*/\n`;
    })
    .join('');
