import { parseArgs } from 'node:util';

const { port } = parseArgs({ options: { port: { type: 'string', default: process.env.PORT ?? '5173' } } }).values;

console.log('Starting: building the stylesheet and the site, which takes a few seconds.');

// Imported only now, because loading the tools is itself a wait.
const { serve } = await import('./server.ts');
await serve(Number(port));
