import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const PURE = ['sui', 'provenance', 'verify'];
const BROWSER = ['wxt', 'wxt/*', 'webextension-polyfill', 'preact', 'preact/*'];

/** Keeps the files of `folders` from importing the other named folders and packages. */
function layer(folders, forbiddenFolders, forbiddenPackages) {
  const patterns = [
    { regex: `^(\\.\\./)+(${forbiddenFolders.join('|')})/`, message: 'Imports point one way.' },
    { group: forbiddenPackages, message: 'This layer runs in the worker and on the command line.' },
  ];
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const ABOVE_LOOKUP = ['extension', 'page', 'wallet', 'ui', 'cli'];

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
  layer(
    PURE,
    ['services', 'lookup', 'rebuild', 'inspect', ...ABOVE_LOOKUP],
    [...BROWSER, 'node:*', 'idb'],
  ),
  layer(['services'], ['lookup', ...ABOVE_LOOKUP], [...BROWSER, 'node:*']),
  layer(
    ['lookup', 'rebuild', 'inspect'],
    ['extension', 'wallet', 'ui', 'cli'],
    [...BROWSER, 'node:*'],
  ),
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
