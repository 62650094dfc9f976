import fs from 'node:fs';
import path from 'node:path';

const proseOf = (page) => fs.readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** The anchors that GitHub and editors give to a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.resolve(path.dirname(page), file) : page;
  return fs.existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

/** The relative links in a folder's Markdown files that lead to no file or no heading. */
export function deadLinksIn(folder) {
  const pages = fs.readdirSync(folder, { recursive: true }).filter((file) => /^(?!node_modules).*\.md$/.test(file));
  return pages.flatMap((page) =>
    [...proseOf(path.join(folder, page)).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .filter(([, link]) => !leadsSomewhere(path.join(folder, page), link))
      .map(([, link]) => `${page}: ${link}`),
  );
}
