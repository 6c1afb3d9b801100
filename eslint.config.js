import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// Folders of src/ in the order that data flows. A folder imports only from the rows above its own.
const layers = [
  ['input'],
  ['options', 'system'],
  ['frame'],
  ['values'],
  ['templates'],
  ['compose', 'definition'],
  ['stack'],
  ['health'],
  ['plan'],
  ['context'],
  ['swarm'],
  ['render'],
  ['release'],
  ['operate'],
  ['report'],
  ['commands'],
  ['cli', 'action'],
];

const oneWayImports = layers.flatMap((row, index) =>
  row.map((folder) => {
    const later = layers
      .slice(index)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [{ regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Imports flow one way.' }];
    if (folder !== 'action') patterns.push({ regex: '^@actions/(?!exec$)', message: 'Only action/ knows GitHub.' });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { 'no-undef': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  oneWayImports,
);
