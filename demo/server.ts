import { createServer } from 'vite';
import { demoSite } from './plugin.ts';
import { DEMO } from './site/files.ts';

export async function serve(port: number): Promise<void> {
  const server = await createServer({
    configFile: false,
    root: DEMO,
    appType: 'custom',
    clearScreen: false,
    plugins: [await demoSite()],
    optimizeDeps: { noDiscovery: true },
    // Vite's own CORS would answer OPTIONS for every address, with methods that none of them takes.
    server: { host: '127.0.0.1', port, cors: false, watch: { ignored: ['**/dist/**', '**/.dist-*/**'] } },
  });
  await server.listen();
  server.printUrls();
}
