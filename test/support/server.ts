import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';

function selfSigned() {
  const args = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout -'.split(' ');
  const pem = execFileSync('openssl', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  return { key: pem, cert: pem };
}

/**
 * Serves routes on a loopback port and records every request. A route is a body, or a handler
 * `(request, response) => void`. The routes object can be changed while the server runs.
 */
export async function serve(routes, { isSecure = false } = {}) {
  const requests = [];
  const answer = (request, response) => {
    requests.push(request.url);
    const route = routes[request.url] ?? routes[request.url.split('?')[0]];
    if (typeof route === 'function') route(request, response);
    else if (route === undefined) response.writeHead(404).end('Not found');
    else response.writeHead(200, { 'content-type': 'text/html' }).end(route);
  };
  const server = isSecure ? createSecureServer(selfSigned(), answer) : createServer(answer);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `${isSecure ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;
  return {
    origin,
    routes,
    requests,
    url: (path) => origin + path,
    close: () => server.close().closeAllConnections(),
  };
}
