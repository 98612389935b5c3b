'use strict';

const js = require('@eslint/js');
const globals = require('globals');

const webgpuGlobals = Object.fromEntries(Object.entries(globals.browser).filter(([name]) => /^(GPU|WGSL)/.test(name)));

module.exports = [
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-shadow': 'error', 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' }, rules: { strict: 'error' } },
  { files: ['test/**'], languageOptions: { globals: { ...webgpuGlobals, gc: 'readonly' } } },
];
