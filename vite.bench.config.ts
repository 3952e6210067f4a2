import { defineConfig } from 'vite';
import { yamlPlugin } from './build/yaml-plugin.ts';

/** The benchmarks are bundled as the command line is, so that they measure the code that ships. */
export default defineConfig({
  plugins: [yamlPlugin()],
  publicDir: false,
  build: {
    ssr: 'bench/main.ts',
    outDir: 'node_modules/.cache/bench',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' } },
  },
});
