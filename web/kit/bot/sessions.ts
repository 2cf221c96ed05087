import { ReparteeError } from '@repartee/shared/errors';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';
import { onServerEvent } from '../api/events';
import { useAccess } from '../ui/actor';
import { onForgetBot } from './forget';
import { BotSession, type FileServer, saveStatus } from './session';
import { keepUnsaved, takeUnsaved } from './unsaved';

// A bot's session outlives its screens, so that saving goes on and undo is still there on coming back.
const sessions = new Map<string, BotSession>();

function fileServer(bot: string): FileServer {
  const route = api.files.bots[':bot'].files;
  const param = { bot: encodeURIComponent(bot) };
  return {
    async read() {
      const { files, problems } = await unwrap(route.$get({ param }));
      return { files: new Map(files.map(({ path, ...file }) => [path, file])), problems };
    },
    async write(changes) {
      try {
        return (await unwrap(route.$patch({ param, json: { changes } }))).revisions;
      } catch (error) {
        if (error instanceof ReparteeError && error.code === 'conflict') return 'stale';
        throw error;
      }
    },
  };
}

export function sessionFor(botId: string): BotSession {
  let session = sessions.get(botId);
  if (!session) {
    session = new BotSession(fileServer(botId), takeUnsaved(botId));
    sessions.set(botId, session);
    void session.refresh();
  }
  return session;
}

function refreshAll(): void {
  for (const session of sessions.values()) void session.refresh();
}

onForgetBot((botId) => sessions.delete(botId));

onServerEvent((event) => {
  if (event.type === 'files') sessions.get(event.bot)?.hear(event.files);
  if (event.type === 'ready') refreshAll();
});

useAccess.subscribe((now, before) => before.isExpired && !now.isExpired && refreshAll());

addEventListener('beforeunload', (event) => {
  for (const session of sessions.values()) {
    if (saveStatus(session.state) === 'saved') continue;
    void session.sync();
    event.preventDefault();
  }
});

addEventListener('pagehide', () => {
  for (const [botId, session] of sessions) keepUnsaved(botId, session.state);
});
