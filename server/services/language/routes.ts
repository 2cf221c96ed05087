import { createRoute } from '@hono/zod-openapi';
import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { localeSchema } from '@repartee/shared/bot/schema/names';
import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import type { Understanding } from '@repartee/shared/nlu/understanding';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { isBudgeted, needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import type { TrainingStatus } from '../../core/workspace/events/studio-event';
import type { MessageToTeach } from './to-teach';

export type QualityMessage =
  { type: 'progress'; share: number } | { type: 'report'; report: QualityReport } | StreamFailure;

const locale = localeSchema.optional().describe("By default, the bot's language.");

const parse = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/language/parse',
  summary: "Find a text's intent and entities",
  request: {
    params: botParams,
    body: jsonBody(z.object({ text: z.string().max(MAX_MESSAGE_LENGTH), locale })),
  },
  responses: { 200: json(z.custom<Understanding>(), 'Offsets are UTF-16 units') },
});

const status = createRoute({
  method: 'get',
  path: '/bots/{bot}/language/status',
  summary: "See how a locale's training stands, starting it if need be",
  request: { params: botParams, query: z.object({ locale }) },
  responses: { 200: json(z.custom<TrainingStatus>()) },
});

const quality = createRoute({
  method: 'post',
  path: '/bots/{bot}/language/quality',
  summary: "Cross-validate a locale's examples",
  request: { params: botParams, body: jsonBody(z.object({ locale })) },
  responses: { 200: eventStream('Any `progress` messages, then `report`') },
});

const inbox = createRoute({
  method: 'get',
  path: '/bots/{bot}/language/to-teach',
  summary: 'List the messages that were missed or unsure',
  request: { params: botParams },
  responses: {
    200: json(z.object({ messages: z.array(z.custom<MessageToTeach>()) }), 'The most frequent first'),
  },
});

const dismissal = createRoute({
  method: 'post',
  path: '/bots/{bot}/language/to-teach/dismiss',
  summary: 'Take messages off the list to teach',
  request: { params: botParams, body: jsonBody(z.object({ ids: z.array(z.string()).min(1).max(1000) })) },
  responses: { 204: { description: 'Done' } },
});

const drafting = createRoute({
  method: 'post',
  path: '/bots/{bot}/language/translate',
  summary: "Have the bot's model draft translations",
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        locale: localeSchema,
        texts: z
          .array(z.object({ source: z.string().min(1).max(20_000), role: z.string().max(200) }))
          .min(1)
          .max(50),
      }),
    ),
  },
  responses: { 200: json(z.object({ translations: z.array(z.string()) }), 'In the order of the texts') },
});

const service = () => import('./language');

export const languageRoutes = createRouter()
  .openapi(parse, async (c) => {
    const { text, locale } = c.req.valid('json');
    const language = (await service()).languageOf(await openBot(c));
    return c.json(await language.understand(text, { locale, signal: c.req.raw.signal }), 200);
  })
  .openapi(status, async (c) => {
    const runtime = await openBot(c);
    const { locale = runtime.draft.settings.language } = c.req.valid('query');
    return c.json((await service()).languageOf(runtime).status(locale), 200);
  })
  .openapi(quality, async (c) => {
    const runtime = await openBot(c);
    const { locale = runtime.draft.settings.language } = c.req.valid('json');
    const language = (await service()).languageOf(runtime);
    return streamMessages<QualityMessage>(c, async (send, signal) => {
      const onProgress = ({ done }: { done: number }): void => send({ type: 'progress', share: done });
      send({ type: 'report', report: await language.evaluate(locale, undefined, { signal, onProgress }) });
    });
  })
  .openapi(drafting, async (c) => {
    const { locale, texts } = c.req.valid('json');
    const runtime = await openBot(c);
    const { retrievalPorts } = await import('../knowledge/ports');
    const { draftTranslations } = await import('@repartee/shared/authoring/translation/draft');
    const ports = retrievalPorts(runtime, c.req.raw.signal, isBudgeted(c.var.actor));
    return c.json({ translations: await draftTranslations(runtime.draft, locale, texts, ports) }, 200);
  })
  .openapi(inbox, async (c) =>
    c.json({ messages: await (await import('./to-teach')).listToTeach(await openBot(c)) }, 200),
  )
  .openapi(dismissal, async (c) => {
    await (await import('./to-teach')).dismiss(await openBot(c), c.req.valid('json').ids);
    return c.body(null, 204);
  });

export type LanguageRoutes = typeof languageRoutes;
