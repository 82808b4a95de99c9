import { resolve } from 'node:path';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of src-main, with the folders that it may import. */
const LAYERS = {
  engine: [],
  import: [],
  project: [],
  export: ['engine'],
  runs: ['engine', 'import', 'project'],
  services: ['engine', 'import', 'project', 'runs', 'export'],
  api: ['engine', 'import', 'project', 'runs', 'export', 'services'],
};

const alias = Object.fromEntries(['shared', 'main', 'renderer'].map((name) => [`@${name}`, [resolve(`src-${name}`)]]));

const zones = [
  { target: './src-shared', from: ['./src-main', './src-renderer'] },
  { target: './src-renderer', from: './src-main' },
  { target: './src-main', from: './src-renderer' },
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    target: `./src-main/${layer}`,
    from: './src-main',
    except: [layer, ...allowed].map((folder) => `./${folder}`),
  })),
];

const forbid = (...group) => ({ 'no-restricted-imports': ['error', { patterns: [{ group }] }] });

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src-renderer/**', 'tests/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.svelte'],
      'import-x/parsers': {
        '@typescript-eslint/parser': ['.ts'],
        [resolve('eslint.component-imports.cjs')]: ['.svelte'],
      },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'], alias })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      ...forbid('electron'),
    },
  },
  { files: ['src-main/hosts/desktop/**'], rules: { 'no-restricted-imports': 'off' } },
  { files: ['src-shared/**', 'src-main/engine/**', 'src-renderer/**'], rules: forbid('electron', 'node:*') },
  {
    files: ['src-main/**/*.ts'],
    ignores: ['src-main/engine/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/no-misused-promises': 'error' },
  },
);
