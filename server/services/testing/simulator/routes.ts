import { createRoute } from '@hono/zod-openapi';
import { eventSchema } from '@repartee/shared/bot/event';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import { type DialogueState, emptyState, stateSchema } from '@repartee/shared/dialogue/state';
import type { TurnResult } from '@repartee/shared/dialogue/turn-result';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../../core/http/event-stream';
import { isBudgeted, needs } from '../../../core/http/route-access';
import { botParams, createRouter, jsonBody, openBot } from '../../../core/http/router';
import { withStoredMemory } from '../../memory/turns';
import type { TurnOptions } from '../../turns/ports';
import { takeTurn } from '../../turns/take-turn';
import { storedTurnSchema } from '../simulator-chats/store';
import { type KeptTurn, keepTurn } from './keep-turn';

export type SimulatorMessage =
  | EarlyOutput
  /** A model's words that are not for the visitor, or not yet. */
  | { type: 'draft'; call: number; text: string }
  /** `stale`: a file is broken, and the last good bot answered. */
  | ({ type: 'turn'; stale: boolean; kept?: KeptTurn } & TurnResult)
  | StreamFailure;

const simulate = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/simulate',
  summary: 'Run one turn of a test chat',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        state: stateSchema.optional().describe('From the turn before. Leave it out to start a chat.'),
        event: eventSchema,
        now: z.iso.datetime({ offset: true }).optional().describe('Sets the clock for this turn.'),
        raw: z.boolean().optional().describe("Keeps the providers' raw chunks in the trace."),
        draft: z
          .object({ prompt: z.string(), version: z.string() })
          .optional()
          .describe("A prompt's draft, which answers wherever the bot uses that prompt."),
        keep: z
          .object({ seed: z.int(), follows: storedTurnSchema.optional() })
          .optional()
          .describe('Records and stores the turn, after the one that it follows.'),
      }),
    ),
  },
  responses: {
    200: eventStream('Any `typing`, `delta`, `retract`, `draft` and `reply` messages, then `turn`'),
  },
});

export const simulatorRoutes = createRouter().openapi(simulate, async (c) => {
  const { state = emptyState(), event, now, raw, draft, keep } = c.req.valid('json');
  const runtime = await openBot(c);
  // Before the stream starts, while a failure can still have its own status.
  const own = runtime.requireBot();
  const bot =
    draft &&
    (await import('@repartee/shared/authoring/edit/promote')).withDraft(own, draft.prompt, draft.version);
  return streamMessages<SimulatorMessage>(c, async (send, signal) => {
    const stale = runtime.isBroken;
    const options: TurnOptions = {
      now: now === undefined ? undefined : () => new Date(now),
      bot,
      emit: send,
      signal,
      keepRaw: raw,
      isBudgeted: isBudgeted(c.var.actor),
      onDraft: (draft) => send({ type: 'draft', ...draft }),
    };
    const take = async (before: DialogueState) => {
      if (!keep) return takeTurn(runtime, before, event, options);
      const turnInput = { event, before, now: now ?? new Date().toISOString(), seed: keep.seed };
      const { event: _, turn, ...kept } = await keepTurn(runtime, turnInput, keep.follows, options);
      return { state: kept.after, turn, kept };
    };
    const result = await withStoredMemory(runtime, state, event, take, options.isBudgeted);
    send({ type: 'turn', stale, ...result });
  });
});

export type SimulatorRoutes = typeof simulatorRoutes;
