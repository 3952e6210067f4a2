import ts from 'typescript';
import type { Plugin } from 'vite';

/** Writes the types of the package's entry. Node's resolution wants `.js` after each relative import. */
export function declarationsPlugin(entry: string, folder: string): Plugin {
  return {
    name: 'shosa-declarations',
    writeBundle() {
      const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
      const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
      const emitting = {
        noEmit: false,
        incremental: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: 'src',
        outDir: folder,
      };
      const { diagnostics } = ts
        .createProgram([entry], { ...options, ...emitting })
        .emit(undefined, (path, text) =>
          ts.sys.writeFile(path, text.replace(/((?:from |import\()['"]\.\.?\/[^'"]+?)(?:\.ts)?(['"])/g, '$1.js$2')),
        );
      if (diagnostics[0]) this.error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
    },
  };
}
