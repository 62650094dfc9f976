/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  modulePathIgnorePatterns: ['<rootDir>/test/runtimes'],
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
  },
  resolver: '<rootDir>/test/resolver.cjs',
  // Jest's sandbox reaches a global through a proxy, which is slower than the work of most loops that name one.
  sandboxInjectedGlobals: [
    ...['Array', 'ArrayBuffer', 'BigInt', 'Math', 'Number', 'Object', 'Reflect', 'String', 'Symbol'],
    ...['DataView', 'Int8Array', 'Int32Array', 'Uint8Array', 'Uint16Array', 'Uint32Array'],
  ],
  testEnvironmentOptions: { globalsCleanup: 'off' },
  maxWorkers: '100%',
  testTimeout: 60_000,
};
