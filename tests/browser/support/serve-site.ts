import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const SITE = fileURLToPath(new URL('../../../dist/site', import.meta.url));
const SUB_PATH = '/some/course';

/** Serves the build as a plain static host would, from a sub-path. Tests open it as `./`. */
export default async function serveSite() {
  if (!existsSync(`${SITE}/index.html`)) throw new Error('No built site: run `npm run build`.');
  const serve = sirv(SITE, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  process.env.REIFY_TEST_URL = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
