import js from '@eslint/js';
import globals from 'globals';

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
  // The package runs everywhere, so it may use only what Node and browsers share.
  { files: ['js/**'], languageOptions: { globals: globals['shared-node-browser'] } },
  { ignores: ['js/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
