import type { Reply } from '@repartee/shared/bot/reply';
import { attachmentType } from '@repartee/shared/bot/uploads';
import { type PublicView, publicOutputs, publicReply } from '@repartee/shared/chat-api/public-reply';
import type { ChatRequest } from '@repartee/shared/chat-api/wire';
import { statusOf } from '@repartee/shared/dialogue/handoff';
import { emptyState } from '@repartee/shared/dialogue/state';
import { partialHtml } from '@repartee/shared/text/partial-html';
import { streamed } from '../../../browser/response';
import { api, type SimulatorMessage } from '../../../kit/api/client';
import { sessionFor } from '../../../kit/bot/sessions';
import { toastError } from '../../../kit/ui/toast';
import type { Backend, TurnOutput } from '../../../widget/backend';

/** Plays the draft, as the simulator does, and shows only what a visitor would get. Nothing is stored. */
export function previewBackend(botId: string, webSettings: () => PublicView): Backend {
  const conversation = 'preview';
  let state = emptyState();
  let turns = 0;
  let stopper = new AbortController();
  const shown = (reply: Reply) => publicReply(reply, webSettings());

  async function* send(request: ChatRequest, left: AbortSignal): AsyncGenerator<TurnOutput> {
    const { text, payload, attachment, location, open, locale } = request;
    const position = ++turns;
    stopper = new AbortController();
    const signal = AbortSignal.any([left, stopper.signal]);
    const done = (replies: Reply[]): TurnOutput => ({
      ...{ type: 'done', conversation, position },
      replies: replies.map(shown),
      status: statusOf(state),
    });
    const early: Reply[] = [];
    let partial = '';
    const publicOutput = publicOutputs(webSettings());
    yield { type: 'accepted', conversation, position };
    await sessionFor(botId).save();
    const json = { state, event: { text, payload, attachment, location, open, locale } };
    const param = { bot: encodeURIComponent(botId) };
    const response = api.simulator.bots[':bot'].simulate.$post({ param, json }, { init: { signal } });
    try {
      for await (const message of streamed<SimulatorMessage>(response)) {
        if (message.type === 'draft') continue;
        partial = message.type === 'delta' ? partial + message.text : '';
        if (message.type === 'turn') {
          state = message.state;
          yield done(message.turn.replies);
        } else {
          if (message.type === 'reply') early.push(message.reply);
          yield publicOutput(message);
        }
      }
    } catch (error) {
      // A visitor is never told the cause, but the author needs it.
      if (!signal.aborted) toastError(error);
      yield done([...early, { type: 'text', text: partial, html: partialHtml(partial), stopped: true }]);
    }
  }

  let queue = Promise.resolve();
  return {
    async start() {
      state = emptyState();
      return { conversation };
    },
    /** Each turn needs the state that the one before leaves. */
    async *send(request, signal) {
      const before = queue;
      let next = () => {};
      queue = new Promise((resolve) => {
        next = resolve;
      });
      try {
        await before;
        yield* send(request, signal);
      } finally {
        next();
      }
    },
    upload: async (_, { name }) => ({ attachment: { type: attachmentType(name), name } }),
    stop: async () => stopper.abort(),
    async rate() {},
  };
}
