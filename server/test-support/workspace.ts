import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { blankBot } from '@repartee/shared/bot/blank';
import { onTestFinished } from 'vitest';
import { createApp } from '../app/http/app';
import { wireFeatures } from '../app/wiring';
import { Workspace } from '../core/workspace/workspace';

wireFeatures();

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(dir: string, files: Files): void {
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), data);
  }
}

/** A folder that is removed when the test ends. */
export function temporaryFolder(files: Files = {}): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'repartee-')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(dir, files);
  return dir;
}

/** A workspace with one bot, `demo`: a blank one with `files` laid over it. */
export async function testWorkspace(files: Files = {}, env: Record<string, string> = {}) {
  const dir = temporaryFolder();
  mkdirSync(join(dir, '.repartee'));
  writeFiles(join(dir, 'demo'), { ...Object.fromEntries(blankBot('Demo')), ...files });
  const workspace = new Workspace(dir, { env });
  onTestFinished(() => workspace.close());
  const app = createApp(workspace);

  /** Calls a route below /api/v1. Bytes and forms are sent as they are, anything else as JSON. */
  const api = async (method: string, path: string, body?: unknown, init: RequestInit = {}) => {
    const isRaw = body === undefined || body instanceof Uint8Array || body instanceof FormData;
    return app.request(`/api/v1${path}`, {
      method,
      body: isRaw ? (body as BodyInit) : JSON.stringify(body),
      ...init,
      headers: { ...(isRaw ? {} : { 'content-type': 'application/json' }), ...init.headers },
    });
  };
  return { dir, workspace, app, api, runtime: await workspace.bot('demo') };
}

/** The JSON messages of an event stream, as they arrive. */
export async function* messagesOf(response: Response) {
  let pending = '';
  for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const events = (pending + text).split('\n\n');
    pending = events.pop() ?? '';
    for (const event of events) {
      const data = /^data: (.*)$/m.exec(event)?.[1];
      if (data) yield JSON.parse(data);
    }
  }
}
