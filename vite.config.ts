import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { katexFontsPlugin } from './build/katex-fonts-plugin';
import { yamlPlugin } from './build/yaml-plugin';

export default defineConfig({
  base: './',
  plugins: [yamlPlugin(), katexFontsPlugin(), react()],
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
});
