/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  // @noble ships ES modules only, so it is compiled along with the source. Types are the business of `tsc`.
  transform: {
    '\\.mjs$': '<rootDir>/test/java/to-commonjs.cjs',
    '\\.[tj]s$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }],
  },
  transformIgnorePatterns: ['/node_modules/(?!@noble/)'],
  moduleNameMapper: {
    '^jca-ts$': '<rootDir>/src/index.ts',
    '^jca-ts/([\\w-]+)$': '<rootDir>/src/$1.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Globals are slow to reach from Jest's sandbox, and the engines call Math.imul in their inner loops.
  sandboxInjectedGlobals: ['Math'],
  testTimeout: 60_000,
};
