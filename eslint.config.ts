import js from '@eslint/js';
import type { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const FOLDERS = ['actuarial', 'db', 'schema', 'server', 'client', 'test'];
const STORAGE = ['better-sqlite3', 'drizzle-orm'];

/** Holds one arrow of docs/architecture.md: a folder imports only the folders beneath it. */
function room(folder: string, mayImport: string[], barredPackages: string[]): Linter.Config {
  const barred = FOLDERS.filter((other) => other !== folder && !mayImport.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${folder}/ may import ${mayImport.join(', ') || 'no other folder'}.`,
    },
    {
      regex: `^(${barredPackages.join('|')})`,
      message: `This package belongs outside ${folder}/.`,
    },
  ];
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'client/graphql-env.d.ts']),
  { files: ['**/*.{ts,tsx}'], extends: [js.configs.recommended, tseslint.configs.strict] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**', 'docs/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // An index that a loop's own bounds guarantee is written `column[row]!`.
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['client/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['actuarial/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'performance', 'fetch', 'console'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
  room('actuarial', [], ['node:', 'graphql', ...STORAGE]),
  room('db', ['actuarial'], ['graphql', '@pothos']),
  room('schema', ['actuarial', 'db'], STORAGE),
  room('server', ['actuarial', 'db', 'schema'], STORAGE),
  room('client', [], ['node:', ...STORAGE]),
);
