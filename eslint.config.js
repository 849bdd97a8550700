import js from '@eslint/js';
import globals from 'globals';

// The folders of js/, lowest first. Each may import only from those before it.
const LAYERS = [
  'base',
  'wasm',
  'saving',
  'values',
  'points',
  'columns',
  'segments',
  'measures',
  'engine',
  'table',
  'query',
];

const oneWayImports = LAYERS.map((layer, place) => {
  const lower = LAYERS.slice(0, place).map((name) => `${name}/`);
  const regex = `^\\.\\./(?!${lower.join('|') || '$'})`;
  const message = `${layer}/ may import only from the folders below it.`;
  return {
    files: [`js/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

// rangefreq/parquet is bundled apart, so anything else that it imported would be a second copy.
// That is harmless for the constants, and the base class is needed by name in the declarations.
const throughTheSeam = ['js/parquet/*', 'js/parquet/*/*'].map((files, depth) => {
  const regex = `^(\\.\\./){${depth + 1}}(?!internal\\.js|base/(tuning|resource)\\.js)`;
  const message = 'parquet/ may take only what internal.js exports.';
  return {
    files: [`${files}.js`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default [
  { ignores: ['**/dist/', 'build/'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  ...oneWayImports,
  ...throughTheSeam,
  // The package runs everywhere, so it may use only what Node and browsers share.
  { files: ['js/**'], languageOptions: { globals: globals['shared-node-browser'] } },
  { ignores: ['js/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
