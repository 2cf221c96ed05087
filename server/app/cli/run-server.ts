import type { Command } from 'commander';
import { explain, reportFailure } from '../../base/log/failures';
import { log } from '../../base/log/log';
import { wholeNumberIn } from '../../base/process/environment';
import { within } from '../../base/process/pause';
import { wholeNumber } from '../../core/cli/arguments';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { listen } from '../../core/http/listen';
import { type LogDefaults, startReporting } from '../../core/operations/reporting';
import { beginStopping } from '../../core/operations/stopping';
import type { Worker } from '../../core/operations/worker';
import { adoptStateFolders } from '../../core/workspace/adopt-state';
import { encryptStored } from '../../core/workspace/settings/encryption';
import type { ExposureOptions } from '../../core/workspace/workspace';
import { Workspace } from '../../core/workspace/workspace';
import { createApp } from '../http/app';
import { startBackground } from '../workers';

/** Of the time that a stop may take. The rest is for the background workers. */
const SHARE_FOR_REQUESTS = 0.6;
const LAST_WORDS_MS = 1000;
/** Under `npm start`, one Ctrl+C arrives twice. */
const ECHO_MS = 1000;

export interface ServerOptions extends CommonOptions, ExposureOptions {
  port?: number;
  host: string;
}

/** What tells `studio` from `serve`. */
export interface ServerKind {
  studio: boolean;
  /** Without --port, the first of these that is free. */
  ports: number[];
  log: LogDefaults;
  stopSeconds: number;
  /** Called once it listens, and before its URL is printed. */
  start(workspace: Workspace, url: string): Promise<Worker | undefined>;
}

export function addServerOptions(command: Command, { ports }: ServerKind): Command {
  const usual = ports.length > 1 ? `the first free from ${ports[0]}` : ports[0];
  const withoutBrackets = (host: string) => host.replace(/^\[|\]$/g, '');
  return command
    .option('--port <number>', `0 takes any free port (default: ${usual})`, wholeNumber(0, 65_535))
    .option('--host <address>', '0.0.0.0 lets other machines in', withoutBrackets, '127.0.0.1')
    .option('--public-url <url>', 'the address that others use (default: $REPARTEE_PUBLIC_URL)')
    .option(
      '--trust-proxy <count>',
      'how many proxies in front add to X-Forwarded-For (default: $REPARTEE_TRUST_PROXY, else 0)',
    );
}

/** Serves until it is told to stop, and then ends the process. */
export async function runServer(dir: string, options: ServerOptions, kind: ServerKind): Promise<never> {
  const { port, host, publicUrl, trustProxy, encoding } = options;
  const exposure = { host, publicUrl, trustProxy };
  const workspace = new Workspace(dir, { encoding, exposure, only: kind.studio ? undefined : 'releases' });
  const stopMs = 1000 * (wholeNumberIn(workspace.env, 'REPARTEE_STOP_SECONDS', 1) ?? kind.stopSeconds);
  const reporting = startReporting(workspace, kind.log);
  await adoptStateFolders(workspace);
  const app = createApp(workspace, { studio: kind.studio });
  // The studio edits files without its own SQLite file; any other database must open, or the start fails.
  if (!kind.studio || workspace.databaseLocation.kind === 'postgres') await workspace.database();
  await openSecrets(workspace);

  const server = await listen(app, host, port === undefined ? kind.ports : [port]);
  const toldToStop = reasonToStop();
  const own = await kind.start(workspace, server.url).catch(async (error: unknown) => {
    await Promise.all([server.close(0), workspace.close()]);
    throw error;
  });
  const background = startBackground(workspace);
  if (options.json) printJson({ url: server.url });
  else print(`Repartee ${kind.studio ? 'studio' : 'server'}: ${server.url}`);

  const reason = await toldToStop;
  log.info('stopping', { reason });
  setTimeout(() => process.on('SIGINT', () => process.exit(1)), ECHO_MS);
  const stop = async () => {
    beginStopping(workspace);
    await Promise.all([server.close(stopMs * SHARE_FOR_REQUESTS), own?.close()]);
    await background.close();
    await workspace.close();
    return true;
  };
  const hasStopped = (await within(stopMs, stop().catch(reportFailure))) === true;
  if (hasStopped) log.info('stopped');
  else log.warn('Stopped with work under way. What was stored of it is taken up again.');
  const flushed = () => new Promise((resolve) => process.stderr.write('', resolve));
  await within(LAST_WORDS_MS, reporting.close().then(flushed));
  process.exit(hasStopped && reason !== 'crash' ? 0 : 1);
}

/** A key that does not fit stops the start. Any other fault is met again by whatever needs that file. */
async function openSecrets(workspace: Workspace): Promise<void> {
  try {
    const count = await encryptStored(workspace);
    if (count > 0) log.info('Stored the secrets under the key that is set now.', { count });
  } catch (error) {
    const { code, message } = explain(error);
    if (code !== 'secrets_locked') return log.warn(`The stored secrets could not be checked. ${message}`);
    await workspace.close();
    throw error;
  }
}

function reasonToStop(): Promise<string> {
  // Neither a slip in one background task nor a log reader that has gone may take every chat down with it.
  process.on('unhandledRejection', (error) => reportFailure(error));
  process.stderr.on('error', () => {});
  return new Promise((resolve) => {
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
    process.on('uncaughtException', (error) => {
      reportFailure(error);
      resolve('crash');
    });
  });
}
