import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves a repository on loopback. `outages` maps a part of a path to the status that it gets. */
export async function serveTuf({ files }) {
  const requests = [];
  const outages = new Map();
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const outage = [...outages].find(([part]) => url.includes(part))?.[1];
    response.writeHead(outage ?? (files.has(url) ? 200 : 404));
    response.end(outage ? '' : files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    outages,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
