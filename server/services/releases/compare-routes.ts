import { createRoute } from '@hono/zod-openapi';
import { eventSchema } from '@repartee/shared/bot/event';
import { CallRecorder } from '@repartee/shared/dialogue/call-recorder';
import { type RecordedTurn, recordTurnUnlessStopped } from '@repartee/shared/dialogue/recorded-turn';
import { emptyState, stateSchema } from '@repartee/shared/dialogue/state';
import { z } from 'zod';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { pinOf } from '../testing/pin';
import { resultStream, streamTestRun } from '../testing/routes';
import { runnableVersion, versionSchema } from './versions';

export type TurnPair = { left: RecordedTurn; right: RecordedTurn };

const side = z.object({ version: versionSchema, state: stateSchema.optional() });
const pinned = json(z.object({ pinnedAt: z.string().nullable() }));

const compare = createRoute({
  method: 'post',
  path: '/bots/{bot}/compare',
  summary: 'Send one event to two versions of a bot',
  request: {
    params: botParams,
    body: jsonBody(z.object({ event: eventSchema, seed: z.int(), left: side, right: side })),
  },
  responses: resultStream('the turn of each side'),
});

const readPin = createRoute({
  method: 'get',
  path: '/bots/{bot}/pin',
  summary: 'Say when the bot was last pinned',
  request: { params: botParams },
  responses: { 200: pinned },
});

const takePin = createRoute({
  method: 'post',
  path: '/bots/{bot}/pin',
  summary: 'Keep a copy of the bot as it is now, to compare with later',
  request: { params: botParams },
  responses: { 200: pinned },
});

export const compareRoutes = createRouter()
  .openapi(compare, (c) =>
    streamTestRun(c, async (draft, runtime): Promise<TurnPair> => {
      const { event, seed, ...sides } = c.req.valid('json');
      const now = new Date().toISOString();
      const playSide = async (
        { version, state = emptyState() }: z.output<typeof side>,
        recorder: CallRecorder,
      ) =>
        recordTurnUnlessStopped(await runnableVersion(version, draft, runtime), recorder, {
          event,
          seed,
          now,
          before: state,
        });
      const left = await playSide(sides.left, new CallRecorder('reading'));
      // The same request gets the same reply, so a model's own variety does not show as a difference.
      return { left, right: await playSide(sides.right, new CallRecorder('reading', left.recording)) };
    }),
  )
  .openapi(readPin, async (c) => c.json({ pinnedAt: await pinOf(await openBot(c)).time() }, 200))
  .openapi(takePin, async (c) => {
    const pin = pinOf(await openBot(c));
    await pin.take();
    return c.json({ pinnedAt: await pin.time() }, 200);
  });

export type CompareRoutes = typeof compareRoutes;
