import { readdirSync, readFileSync } from 'node:fs';

/** The sample site, as routes for `serve`. */
export function sampleRoutes() {
  const routes = {
    '/style.css': (_, response) =>
      response.writeHead(200, { 'content-type': 'text/css' }).end(readFileSync('public/sample/style.css')),
  };
  for (const language of ['en', 'ja']) {
    for (const file of readdirSync(`public/sample/${language}`)) {
      routes[`/${language}/${file}`] = readFileSync(`public/sample/${language}/${file}`, 'utf8');
    }
  }
  return routes;
}
