import { createRoute } from '@hono/zod-openapi';
import { siteSchema } from '@repartee/shared/bot/schema/knowledge-index';
import { z } from 'zod';
import { eventStream, streamMessages } from '../../../core/http/event-stream';
import { createRouter, jsonBody } from '../../../core/http/router';
import { indexParams, openKnowledge } from '../route-parts';
import type { FoundPages, SiteReport } from './sync-site';
import type { WalkProgress } from './walk-site';

export type SiteMessage<Result> = ({ type: 'progress' } & WalkProgress) | { type: 'done'; result: Result };

const findPages = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/site/pages',
  summary: 'Find the pages of a site or a sitemap, and add nothing',
  request: { params: indexParams, body: jsonBody(siteSchema) },
  responses: { 200: eventStream('Progress, then the pages') },
});

const syncSite = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/site',
  summary: 'Add a site, or refresh it. Closing the connection cancels',
  request: {
    params: indexParams,
    body: jsonBody(
      siteSchema.extend({
        just_found: z.boolean().optional().describe('Use the copies that finding the pages fetched.'),
      }),
    ),
  },
  responses: { 200: eventStream('Progress, then what was added, changed and removed') },
});

export const siteRoutes = createRouter()
  .openapi(findPages, (c) =>
    streamMessages<SiteMessage<FoundPages>>(c, async (send, signal) => {
      const [{ runtime, index }, sites] = await Promise.all([openKnowledge(c), import('./sync-site')]);
      const result = await sites.findPages(runtime, index, c.req.valid('json'), {
        signal,
        onProgress: (progress) => send({ type: 'progress', ...progress }),
      });
      send({ type: 'done', result });
    }),
  )
  .openapi(syncSite, (c) =>
    streamMessages<SiteMessage<SiteReport>>(c, async (send, signal) => {
      const [{ runtime, index }, sites] = await Promise.all([openKnowledge(c), import('./sync-site')]);
      const { just_found: wasJustFound, ...site } = c.req.valid('json');
      const result = await sites.syncSite(runtime, index, site, {
        signal,
        wasJustFound,
        onProgress: (progress) => send({ type: 'progress', ...progress }),
      });
      send({ type: 'done', result });
    }),
  );

export type SiteRoutes = typeof siteRoutes;
