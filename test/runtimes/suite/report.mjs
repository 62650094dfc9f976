// Runs cases, and tells what failed and what became of WebAssembly, since falling back from it is silent.
import { fromHex } from './support.mjs';

const EMPTY_MODULE = fromHex('0061736d01000000');

let kernelCalls = 0;

if (typeof WebAssembly !== 'undefined') {
  const { Instance } = WebAssembly;
  const counted = (member) => (typeof member === 'function' ? (...args) => (kernelCalls++, member(...args)) : member);
  WebAssembly.Instance = function (...args) {
    const members = Object.entries(new Instance(...args).exports).map(([name, member]) => [name, counted(member)]);
    return { exports: Object.fromEntries(members) };
  };
}

function allowsWebAssembly() {
  try {
    return Boolean(new WebAssembly.Module(EMPTY_MODULE));
  } catch {
    return false;
  }
}

export async function runCases(cases) {
  kernelCalls = 0;
  const failures = [];
  for (const [name, run] of Object.entries(cases)) {
    try {
      await run();
    } catch (error) {
      failures.push(`${name}: ${error}`);
    }
  }
  const webAssembly = kernelCalls > 0 ? 'used' : allowsWebAssembly() ? 'unused' : 'forbidden';
  return { passed: Object.keys(cases).length - failures.length, failures, webAssembly };
}
