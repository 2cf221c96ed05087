import { createRoute } from '@hono/zod-openapi';
import { webSchema } from '@repartee/shared/bot/schema/web';
import { lookOf } from '@repartee/shared/chat-api/look';
import { Hono } from 'hono';
import { z } from 'zod';
import { widgetFile } from '../../base/files/package-paths';
import { ownOrigin } from '../../core/http/peer';
import { type AppEnv, botParams, createRouter, json, openBot } from '../../core/http/router';
import { publishedBot } from '../../services/releases/published';
import { findLive } from '../../services/releases/store';
import { lookSchema } from '../chat-api/responses';
import { chatPage } from './page';
import { widgetScript } from './script';

export const widgetPages = new Hono<AppEnv>()
  .get('/widget.js', widgetScript(widgetFile))
  .get('/chat/:bot', chatPage);

const readWidget = createRoute({
  method: 'get',
  path: '/bots/{bot}/widget',
  summary: 'Where the widget is served, and its settings in the live release',
  request: { params: botParams },
  responses: {
    200: json(
      z.object({
        origin: z.string(),
        live: z.object({ release: z.int(), look: lookSchema, web: webSchema }).nullable(),
      }),
    ),
  },
});

export const widgetRoutes = createRouter().openapi(readWidget, async (c) => {
  const { workspace } = c.var;
  const { id } = await openBot(c);
  const origin = ownOrigin(c);
  if (!(await findLive(await workspace.database(), id))) return c.json({ origin, live: null }, 200);
  const { release, runtime } = await publishedBot(workspace, id);
  const bot = runtime.requireBot();
  return c.json({ origin, live: { release, look: lookOf(bot), web: bot.settings.web } }, 200);
});

export type WidgetRoutes = typeof widgetRoutes;
