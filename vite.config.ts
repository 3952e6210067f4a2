import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { katexPlugin } from './build/katex-plugin';
import { offlinePlugin } from './build/offline-plugin';
import { securityPolicyPlugin } from './build/security-policy-plugin';
import { yamlPlugin } from './build/yaml-plugin';

export default defineConfig({
  base: './',
  plugins: [yamlPlugin(), katexPlugin(), react(), securityPolicyPlugin(), offlinePlugin()],
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
});
