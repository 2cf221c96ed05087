import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** Set-up reports on standard error, which leaves standard output to the program that follows it. */
export const toStandardError = /** @type {Options} */ ({ stdio: ['ignore', 2, 2] });

/**
 * Runs a program from the repository's root and says whether it succeeded.
 * @param {string[]} command
 * @param {Options} [options]
 * @returns {boolean}
 */
export function succeeds([program = '', ...args], options = {}) {
  // On Windows, package managers and their tools are batch files.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const [file, words] = shell ? [`"${program}"`, args.map((word) => `"${word}"`)] : [program, args];
  const stdio = /** @type {Options['stdio']} */ (['ignore', 'inherit', 'inherit']);
  return spawnSync(file, words, { cwd: root, stdio, shell, ...options }).status === 0;
}

/**
 * Runs a program, and ends this script if it fails.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function run(command, options) {
  if (!succeeds(command, options)) fail(`Failed: ${command.join(' ')}`);
}

/**
 * Runs Node in this script's stead: it gets the signals, and its exit code is the script's.
 * @param {string[]} args
 */
export function handOver(args) {
  const child = spawn(process.execPath, args, { cwd: root, stdio: 'inherit' });
  whenToldToStop((signal) => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** @param {(signal: NodeJS.Signals) => void} stop It may be called more than once. */
export function whenToldToStop(stop) {
  process.on('SIGINT', stop).on('SIGTERM', stop);
  // A signal sent to npm alone ends the shell between us, and never arrives here.
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop('SIGTERM'), 250);
}

/**
 * @param {string} name
 * @param {string} [owner] The folder of the package that depends on the tool.
 * @returns {string}
 */
export function tool(name, owner = '.') {
  return join(root, owner, 'node_modules', '.bin', name);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
