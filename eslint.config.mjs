import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ABOVE_REGISTRY = ['advice/', 'android/', 'builtin/', 'cipher/', 'service/', 'util/', 'node/', 'webcrypto/'];
const ABOVE_ENGINES = [...ABOVE_REGISTRY, 'provider/', 'spi/', 'key/'];
const PROVIDERS = '(sun|sun-rsa-sign|sun-jce|sun-ec|bc)/';

/** A call goes one way: facade, registry, SPI, engine, back end. Each folder lists what it must not import. */
const FORBIDDEN_IMPORTS = {
  'src/lang/**': [...ABOVE_ENGINES, 'io/', 'format/', 'engine/', 'backend/'],
  'src/backend/**': [...ABOVE_ENGINES.filter((folder) => folder !== 'node/'), 'io/', 'engine/'],
  'src/engine/**': ABOVE_ENGINES,
  'src/io/**': [...ABOVE_ENGINES, 'format/', 'engine/', 'backend/'],
  'src/{asn1,format,key}/**': [...ABOVE_REGISTRY, 'provider/', 'spi/', 'engine/', 'backend/'],
  'src/{cipher,service,spi,testing}/**': ['builtin/', 'advice/', 'engine/', 'backend/'],
  'src/provider/**': [...ABOVE_REGISTRY, 'engine/', 'backend/'],
  'src/util/**': [`builtin/${PROVIDERS}`],
  // No provider stands on another, and what they share stands on none.
  'src/builtin/*/**': [PROVIDERS, 'advice/', 'util/', 'node/'],
};

const OLD_ENGINES = 'Hermes 0.12 or QuickJS lacks this, or gets it wrong. See docs/runtimes.md.';

/** The library must do without these, but for what only Node runs. */
const portable = {
  files: ['src/**'],
  ignores: ['src/{cli,translate}.ts', 'src/{cli,check,translate,playground}/**', 'src/node/**', 'src/backend/node/**'],
  rules: {
    'no-restricted-globals': [
      'error',
      ...['atob', 'btoa', 'structuredClone', 'queueMicrotask', 'WeakRef', 'FinalizationRegistry', 'Intl', 'URL']
        .concat('performance', 'process', 'Buffer')
        .map((name) => ({ name, message: OLD_ENGINES })),
      { name: 'globalThis', message: "Postman's sandbox lacks it. Test the global's own name with typeof." },
    ],
    'no-restricted-properties': [
      'error',
      ...['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'toSpliced', 'asIntN', 'asUintN'].map(
        (property) => ({ property, message: OLD_ENGINES }),
      ),
    ],
    'no-restricted-syntax': [
      'error',
      { selector: 'ForOfStatement[await=true], :function[async=true][generator=true]', message: OLD_ENGINES },
      {
        selector: 'ForStatement > .init BinaryExpression[operator="/"] > MemberExpression.left > PrivateIdentifier',
        message: 'QuickJS takes this division for the start of a regular expression. Divide before the loop.',
      },
      {
        selector: 'BinaryExpression[operator="**"] > Literal[bigint]',
        message: 'Babel may turn ** into Math.pow, which takes no bigint. Shift or multiply.',
      },
    ],
  },
};

const forbid = (files, regexes, ignores = []) => ({
  files: [files],
  ignores,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: regexes.map((regex) => ({ regex, message: 'See "Layers" in docs/architecture.md.' })) },
    ],
  },
});

const anyOf = (folders) => `^(\\.\\./)+(${folders.join('|')})`;
const TRANSLATOR = '^(\\.\\.?/)+(translate|playground)[/.]';

/** The translator's stages run one way. Lowering builds the printer's tree, and the printer knows nothing of Java. */
const LATER_STAGES = {
  parse: ['library/', 'resolve/', 'select/', 'lower/', 'print/'],
  library: ['resolve/', 'select/', 'lower/', 'print/'],
  resolve: ['select/', 'lower/', 'print/'],
  select: ['lower/', 'print/'],
  lower: ['print/(?!tree)'],
  print: ['parse/', 'library/', 'resolve/', 'select/', 'lower/'],
};

// A later entry takes the place of an earlier one for the same file.
const layers = [
  forbid('src/**', [TRANSLATOR], ['src/{cli,translate}.ts', 'src/{cli,check,translate,playground}/**']),
  ...Object.entries(FORBIDDEN_IMPORTS).map(([files, folders]) => forbid(files, [anyOf(folders), TRANSLATOR])),
  forbid('src/translate/**', ['^node:']),
  ...Object.entries(LATER_STAGES).map(([stage, later]) =>
    forbid(`src/translate/${stage}/**`, [anyOf(later), '^node:']),
  ),
];

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'reference', 'src/**/generated', 'test/runtimes/scratch-*']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: ['error', 'smart'],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  portable,
  layers,
);
