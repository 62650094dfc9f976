// `quickjs.mjs script` runs a script in QuickJS, with `print` as all that it has beyond the language.
import fs from 'node:fs';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant } from 'quickjs-emscripten-core';

const context = (await newQuickJSWASMModuleFromVariant(variant)).newContext();
const print = context.newFunction('print', (text) => console.log(context.getString(text)));
context.setProp(context.global, 'print', print);

function check({ error }) {
  if (error) throw new Error(JSON.stringify(context.dump(error)));
}

check(context.evalCode(fs.readFileSync(process.argv[2], 'utf8')));
check(context.runtime.executePendingJobs());
