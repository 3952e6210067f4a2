import type { Plugin } from 'vite';

const OLDER_FONTS = /,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\("[^"]+"\)/g;
const SET_ATTRIBUTE = 'node.setAttribute(attr, this.attributes[attr])';

/**
 * Leaves out KaTeX's two older copies of each font, since every supported browser reads WOFF2. And KaTeX sizes tall
 * brackets by a style attribute, which the security policy refuses; the same style set through the DOM is allowed.
 */
export function katexPlugin(): Plugin {
  return {
    name: 'shosa-katex',
    enforce: 'pre',
    transform(source, id) {
      if (/katex(\.min)?\.css/.test(id)) return source.replace(OLDER_FONTS, '');
      if (!id.endsWith('/katex/dist/katex.mjs')) return undefined;
      if (!source.includes(SET_ATTRIBUTE)) this.error('KaTeX no longer sets attributes as this plugin expects.');
      return source.replaceAll(
        SET_ATTRIBUTE,
        `attr === "style" ? (node.style.cssText = this.attributes[attr]) : ${SET_ATTRIBUTE}`,
      );
    },
  };
}
