import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { goneOrStopping } from '../operations/stopping';
import type { StudioEvent } from '../workspace/events/studio-event';
import { eventStream, streamMessages } from './event-stream';
import { createRouter } from './router';

const followEvents = createRoute({
  method: 'get',
  path: '/events',
  summary: 'Follow changes in the workspace',
  request: { query: z.object({ bot: z.string().optional().describe("Leaves out other bots' events.") }) },
  responses: { 200: eventStream('`ready`, then an event for each change') },
});

// One stream serves every bot and feature, as a browser allows six connections to a host.
export const eventRoutes = createRouter().openapi(followEvents, (c) => {
  const { bot } = c.req.valid('query');
  return streamMessages<StudioEvent>(c, async (send, signal) => {
    const unsubscribe = c.var.workspace.events.subscribe((event) => {
      if (!bot || !('bot' in event) || event.bot === bot) send(event);
    });
    send({ type: 'ready' });
    await goneOrStopping(c.var.workspace, signal);
    unsubscribe();
  });
});
