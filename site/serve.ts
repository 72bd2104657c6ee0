/** Serves the built site on loopback. `astro preview` may detach from the terminal; this never does. */
import { parseArgs } from 'node:util';
import { preview } from 'astro';

const { values } = parseArgs({ options: { port: { type: 'string', default: process.env.PORT ?? '4321' } } });

await preview({
  // The header lets a page of another origin load the widgets from here.
  server: { host: '127.0.0.1', port: Number(values.port), headers: { 'Access-Control-Allow-Origin': '*' } },
});
