import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** What each folder of src may import. docs/architecture.md draws the same map. */
const MAY_IMPORT = {
  core: [],
  screen: ['core'],
  rain: ['core', 'screen'],
  poetry: ['core', 'screen'],
  terminal: ['core', 'screen'],
  panels: ['core', 'screen', 'poetry'],
  app: ['core', 'screen', 'rain', 'poetry', 'terminal', 'panels'],
  cli: ['core', 'screen', 'rain', 'poetry', 'terminal', 'app'],
};
const PURE_FOLDERS = ['core', 'screen', 'rain'];

const importRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT)
    .filter((other) => other !== folder && !allowed.includes(other))
    .map((other) => `**/${other}/*`);
  const group = [...forbidden, '**/main', ...(PURE_FOLDERS.includes(folder) ? ['node:*'] : [])];
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
  };
});

const nodeGlobals = Object.fromEntries(
  [...Object.getOwnPropertyNames(globalThis), 'require', '__dirname'].map((name) => [name, false]),
);

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: nodeGlobals },
    rules: {
      curly: ['error', 'multi-line'],
      // Terminal sequences are this program's subject matter.
      'no-control-regex': 'off',
      'no-irregular-whitespace': ['error', { skipTemplates: true }],
      // require() is how a library loads only on the path that needs it.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['{bench,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importRules,
);
