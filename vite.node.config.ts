import { defineConfig } from 'vite';
import { yamlPlugin } from './build/yaml-plugin';

/** The command line, bundled with its libraries so that it starts quickly. */
export default defineConfig({
  plugins: [yamlPlugin()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    rolldownOptions: { input: { cli: 'src/cli/main.ts' } },
  },
});
