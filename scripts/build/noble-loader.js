// The start of dist/node/internal/noble-deferred.js. It loads the installed @noble where Node can, and else our copy.
const modules = new Map();

export function load(id) {
  try {
    return modules.get(id) ?? modules.set(id, find(id)).get(id);
  } catch (cause) {
    throw new Error(`jca-ts cannot load ${id}. Install jca-ts again, or bundle it with its dependencies`, { cause });
  }
}

function find(id) {
  // An ES module has a `require` of its own only in a bundle, and a bundler follows only a call with a literal path.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (typeof require === 'function' && require !== globalThis.require) return require('../../cjs/noble.js').load(id);
  const requireHere = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  try {
    return requireHere(id);
  } catch {
    // Yarn's Plug'n'Play on Node 20 cannot `require` an ES module.
    return requireHere('../../cjs/noble.js').load(id);
  }
}
