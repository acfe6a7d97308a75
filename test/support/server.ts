import { createServer } from 'node:http';

/**
 * Serves routes on a loopback port and records every request. A route is a body, or a handler
 * `(request, response) => void`. The routes object can be changed while the server runs.
 */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const route = routes[request.url] ?? routes[request.url.split('?')[0]];
    if (typeof route === 'function') route(request, response);
    else if (route === undefined) response.writeHead(404).end('Not found');
    else response.writeHead(200, { 'content-type': 'text/html' }).end(route);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    routes,
    requests,
    url: (path) => origin + path,
    close: () => server.close().closeAllConnections(),
  };
}
