import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { runCli } from '../../src/cli/run-cli';

export async function shosa(...args) {
  const [out, error] = [[], []];
  const code = await runCli(args, { out: (text) => out.push(text), error: (text) => error.push(text) });
  return { code, out: out.join('\n'), error: error.join('\n') };
}

export async function shosaJson(...args) {
  const { code, out } = await shosa(...args, '--json');
  return { code, json: JSON.parse(out) };
}

/** A writer of files into a folder that is removed after the tests. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'shosa-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
}
