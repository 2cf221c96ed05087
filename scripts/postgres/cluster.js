// Runs a throw-away PostgreSQL and prints its URL. When standard input closes, as it does however the parent
// ends, it stops the server and removes its files. Arguments such as `fsync=on` replace its settings.
import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fail } from '../steps/run.js';
import { installedPostgres, owner, packagedPostgres } from './binaries.js';

/** Tests kill the product and never the database, so it need not wait for the disk. */
const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'fsync=off',
  'full_page_writes=off',
  'shared_buffers=32MB',
  'max_connections=200',
];

const dir = mkdtempSync(join(tmpdir(), 'repartee-postgres-'));
process.on('exit', () => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
if (owner) chownSync(dir, owner.uid, owner.gid);
const asOwner = { cwd: dir, env: { ...process.env, LC_ALL: 'C' }, ...owner };

const bin = installedPostgres() ?? copyOfPackage();
const password = randomUUID();
writeFileSync(join(dir, 'password'), password);
const access = ['--username=repartee', '--pwfile=password', '--auth=password'];
const made = spawnSync(join(bin, 'initdb'), ['data', ...access, '--encoding=UTF8', '--no-sync'], asOwner);
if (made.status !== 0) fail(`initdb failed: ${made.error ?? made.stderr}`);

const port = await freePort();
const settings = [...SETTINGS, ...process.argv.slice(2), `port=${port}`].flatMap((setting) => [
  '-c',
  setting,
]);
const server = spawn(join(bin, 'postgres'), ['-D', 'data', ...settings], asOwner);
let said = '';
createInterface(server.stderr).on('line', (line) => {
  said = `${said}${line}\n`.slice(-2000);
  if (line.endsWith('ready to accept connections'))
    console.log(`postgres://repartee:${password}@127.0.0.1:${port}/postgres`);
});

let isStopping = false;
const stop = () => {
  isStopping = true;
  server.kill('SIGQUIT');
};
process.stdin.on('close', stop).resume();
process.on('SIGINT', stop).on('SIGTERM', stop).stdout.on('error', stop);
await once(server, 'close');
if (!isStopping) fail(`PostgreSQL stopped:\n${said}`);
process.exit();

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** Its owner may not be able to read the clone. */
function copyOfPackage() {
  cpSync(packagedPostgres(), join(dir, 'package'), { recursive: true, verbatimSymlinks: true });
  return join(dir, 'package', 'bin');
}
