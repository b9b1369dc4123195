import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default [
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['app/**', 'solver-worker/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Each folder of constraints merges its explanations and its picture into these declarations.
    files: ['solver-worker/constraints/{listings,pictures}.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    // A skeleton names what its solution will need.
    files: ['app/lessons/exercises/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  { files: ['tests/workbench/**'], languageOptions: { globals: { defineConstraint: 'readonly' } } },
  {
    files: ['app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['solver-worker/**'],
    rules: forbidImports(['react'], 'The solver knows nothing of the page.'),
  },
];
