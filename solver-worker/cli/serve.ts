import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { ModelError } from '../diagnostic.ts';
import { print } from './terminal.ts';

/** Saved work belongs to an origin, so the port should be the same each time. */
const USUAL_PORT = 8084;

export async function serve({ port }: { port?: number }): Promise<void> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  if (!existsSync(`${site}/index.html`)) {
    throw new ModelError('The page has not been built: run `npm run build`.');
  }
  // It lists the files once, and answers for no other path.
  const files = sirv(site, {
    etag: true,
    setHeaders(response) {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });

  await listen(server, port ?? USUAL_PORT)
    .catch((error: unknown) => (port === undefined ? listen(server, 0) : Promise.reject(error)))
    .catch(({ code, message }: NodeJS.ErrnoException) => {
      const reason = code === 'EADDRINUSE' ? 'it is in use' : message;
      throw new ModelError(`Cannot serve on port ${port}: ${reason}. --port 0 picks a free one.`);
    });
  const address = server.address() as AddressInfo;
  await print(`Reify is at http://127.0.0.1:${address.port}/\nPress Ctrl-C to stop it.\n`);
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
}
