import { resolve } from 'node:path';
import { serveFolder } from '../../src/cli/static-server';

/** Serves the build from a sub-folder, as any static host might. */
export default async function serve() {
  const server = await serveFolder(resolve('.'), 0);
  process.env.SHOSA_TEST_URL = `http://127.0.0.1:${server.address().port}/dist/`;
  return () => void server.close();
}
