import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NODE = { regex: '^node:', message: 'Only lib/node and lib/cli may import node: modules.' };
const folders = (names) => ({
  regex: `^(\\.\\.?/)+(lib/)?(${names})/`,
  message: 'Imports go one way: see docs/architecture.md.',
});
const OWN_ENTRY = { regex: '^imbue-js', message: 'The source never imports its own entry points.' };
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [OWN_ENTRY, ...patterns] }] },
});

export default defineConfig(
  { ignores: ['build', 'dist', '**/generated', 'docs/reference'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['examples/{playground,react-form}/**', 'spec/browser/**'],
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
  forbid(['facets/**'], NODE, folders('locales|lib')),
  forbid(['locales/**'], NODE, folders('lib')),
  forbid(['lib/**'], NODE, folders('table|field|load|node|cli')),
  forbid(
    ['lib/stream/**', 'lib/format/**', 'lib/everyday/**'],
    NODE,
    folders('chrono|table|field|load|globalize|node|cli'),
  ),
  forbid(['lib/node/**'], folders('field|cli')),
  forbid(['lib/cli/**'], folders('field')),
);
