import path from 'node:path';
import { createDispatcher } from 'beanlens/runtime';
import express from 'express';
import { createContext as createRootContext } from './root.generated.js';
import { createContext as createServletContext } from './servlet.generated.js';

const root = await createRootContext();
const servlet = await createServletContext({ parent: root });
const dispatch = createDispatcher(servlet);

const server = express()
  .use('/static', express.static(path.join(servlet.resources.webRoot, 'static')))
  // Without `next`, a URL that nothing maps gets the site's own error page.
  .use((request, response) => dispatch(request, response))
  .listen(Number(process.env['PORT'] ?? 8080), '127.0.0.1', (error) => {
    if (error) throw error;
    const address = server.address();
    if (typeof address === 'object') console.log(`The box office is open at http://127.0.0.1:${address?.port}/`);
  });

async function stop(): Promise<void> {
  server.close();
  server.closeAllConnections();
  await servlet.close();
  await root.close();
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
