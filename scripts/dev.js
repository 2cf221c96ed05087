// npm run dev [-- --port 5000]
import { fork } from 'node:child_process';
import { join } from 'node:path';
import { proxyTo } from './dev/proxy.js';
import { freePort, RestartingServer } from './dev/server.js';
import { install } from './steps/install.js';
import { fail, root, whenToldToStop } from './steps/run.js';

const [flag, port = '4400'] = process.argv.slice(2).flatMap((word) => word.split('='));
if ((flag && flag !== '--port') || !/^\d+$/.test(port)) fail('The only option is --port <number>.');

install();
// Vite is there only after the install.
const { createServer } = await import('vite');

const server = new RestartingServer(await freePort());
const studio = await createServer({
  configFile: join(root, 'vite.config.ts'),
  clearScreen: false,
  server: {
    host: '127.0.0.1',
    port: Number(port),
    // Vite's defaults would let pages on other local ports read its answers, and serve workspace/ with its keys.
    cors: false,
    fs: { allow: ['web', 'shared', 'node_modules'].map((folder) => join(root, folder)) },
    proxy: proxyTo(server.url, () => server.settled()),
  },
});
await studio.listen();
console.log(`Repartee studio, with hot reload: ${studio.resolvedUrls?.local[0]}`);

// Vite reads NODE_ENV from the process, so the bundles need their own to come out as `npm run build` makes them.
const builder = fork(join(root, 'scripts/dev/build-on-change.js'), {
  cwd: root,
  env: { ...process.env, NODE_ENV: 'production' },
});
builder.on('message', () => server.restart());
builder.on('exit', (code) => stop(code ?? 0));
whenToldToStop(() => stop(0));
// Vite ends the process by itself on SIGTERM.
process.on('exit', () => void server.stop());

/** @param {number} code */
async function stop(code) {
  builder.kill();
  await server.stop();
  process.exit(code);
}
