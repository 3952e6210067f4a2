import type { Plugin } from 'vite';

/** Every supported browser reads WOFF2, so KaTeX's two older copies of each font are left out. */
export function katexFontsPlugin(): Plugin {
  return {
    name: 'shosa-katex-fonts',
    enforce: 'pre',
    transform: (source, id) =>
      /katex(\.min)?\.css/.test(id)
        ? source.replace(/,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\("[^"]+"\)/g, '')
        : undefined,
  };
}
