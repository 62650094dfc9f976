// A Jest transform for the cases, which Node also runs as they are. TypeScript leaves .mjs files as ES modules.
exports.process = (source) => module.require('esbuild').transformSync(source, { format: 'cjs' });
