import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['build', 'dist', '**/generated', 'docs/reference'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['examples/{playground,invoices}/**', 'spec/browser/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['facets/**/*.ts', 'locales/**/*.ts', 'lib/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Format flags and stream states are bit masks, so they mix with plain numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  // A protected do… member names its parameters for overriders even where it ignores them.
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
);
