// Older versions of Node fail far from the cause, so Node's builds begin with a check that names it.

/** Runs in the package, from its text. It lets be whatever works, such as one bundle on Node 22.11. */
function checkNodeVersion() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  const need = `jca-ts needs Node 20.19 or a later 20, or 22.12 or later, and this is Node ${process.versions.node}`;
  if (!process.getBuiltinModule) throw new Error(`${need}. Upgrade Node`);
  const loaded = Symbol.for('jca-ts.loaded');
  if (globalThis[loaded]) throw new Error(`${need}, where import and require load two copies of it. Upgrade Node`);
  globalThis[loaded] = true;
}

export const nodeVersionCheck = {
  name: 'node-version-check',
  intro: ({ name }) => (name === 'shared' ? `(${checkNodeVersion})();` : ''),
};
