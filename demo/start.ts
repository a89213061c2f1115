import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { demoSite } from './plugin.ts';
import { DEMO } from './site/files.ts';

const { port } = parseArgs({ options: { port: { type: 'string', default: process.env.PORT ?? '5173' } } }).values;

const server = await createServer({
  configFile: false,
  root: DEMO,
  appType: 'custom',
  plugins: [await demoSite()],
  optimizeDeps: { noDiscovery: true },
  server: { host: '127.0.0.1', port: Number(port), watch: { ignored: ['**/dist/**', '**/.dist-*/**'] } },
});
await server.listen();
server.printUrls();
