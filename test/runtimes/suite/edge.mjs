// The program for an edge route of Next.js.
export { runSuite as report } from './suite.mjs';
