import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of `src` imports only from those before it. */
const LAYERS = ['message', 'units', 'formula', 'solvers', 'sheet', 'catalog', 'workbook', 'note', 'app', 'cli'];
const VIEW_LIBRARIES = ['react', 'react-dom', 'react-dom/*', 'recharts', 'zustand', 'zustand/*'];

function layerRules(layer, index) {
  const later = layer === 'cli' ? ['app'] : LAYERS.slice(index + 1);
  const isPure = index < LAYERS.indexOf('note');
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: `${layer} may import only from the folders above it.` },
    ...(isPure ? [{ group: [...VIEW_LIBRARIES, 'node:*'], message: `${layer} knows neither the page nor Node.` }] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': isPure ? ['error', 'window', 'document', 'navigator', 'localStorage'] : 'off',
    },
  };
}

export default ts.config(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-implied-eval': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**', 'build/**', 'bench/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  LAYERS.map(layerRules),
);
