import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { importOrder } from './scripts/lint/import-order.js';

export default defineConfig(
  globalIgnores(['.output', '.wxt', '.cache', 'dist']),
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['src/**', 'entrypoints/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/], JSXAttribute[name.name="dangerouslySetInnerHTML"]',
          message: 'Text from a chain, registry or page stays text.',
        },
      ],
    },
  },
  {
    files: ['src/**', 'entrypoints/**'],
    ignores: ['src/services/**'],
    rules: { 'no-restricted-globals': ['error', { name: 'fetch', message: 'Use src/services.' }] },
  },
  {
    files: ['src/ui/**', 'entrypoints/**/*.tsx'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/**', 'scripts/**'],
    plugins: { project: { rules: { 'import-order': importOrder } } },
    rules: { 'project/import-order': 'error' },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
