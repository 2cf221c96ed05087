// Builds the server and the widget whenever their source changes, and sends its parent a message when both are whole.
import { build } from 'vite';

const PARTS = ['server', 'widget'];

/** The parts that are being built, or whose last build failed. */
const unfinished = new Set(PARTS);

process.on('disconnect', () => process.exit());
console.error('Building the server and the widget.');
for (const mode of PARTS) {
  const watcher = await build({ mode, logLevel: 'warn', clearScreen: false, build: { watch: {} } });
  if (!('on' in watcher)) throw new Error(`Vite does not watch the ${mode}.`);
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_START') unfinished.add(mode);
    if (code !== 'BUNDLE_END') return;
    unfinished.delete(mode);
    if (unfinished.size === 0) process.send?.('built');
  });
}
