import type { ChatEvent } from '@repartee/shared/bot/event';
import { menuPayloads } from '@repartee/shared/bot/schema/menu';
import { starterPayloads } from '@repartee/shared/bot/schema/widget';
import { lookOf } from '@repartee/shared/chat-api/look';
import { opensWithWelcome } from '@repartee/shared/dialogue/welcome';
import { idOf, UNNAMED } from '@repartee/shared/memory/memory';
import { textsOf } from '@repartee/shared/widget/texts';
import { type InputContext, type InputResult, Refusal } from './handler';
import type { EventInput } from './inputs';
import { runLiveTurn } from './live-turn';
import { findOffer } from './offers';

/** Answers something that the visitor sent. */
export async function handleEvent(
  { event, title, calledBefore }: EventInput,
  context: InputContext,
): Promise<InputResult> {
  const { payload, user } = event;
  if (user !== undefined) requireSamePerson(user, context);
  const clicked =
    title ?? (payload === undefined ? undefined : await titleOf(payload, event.locale, context));
  const result = await runLiveTurn(context, event, calledBefore);
  result.entry.title = clicked;
  return result;
}

export async function handleOpen(input: EventInput, context: InputContext): Promise<InputResult> {
  const { runtime, state } = context;
  return opensWithWelcome(runtime.requireBot(), state) ? handleEvent(input, context) : { state };
}

/** Someone may sign in partway, but a site's user must not carry on in another's conversation. */
function requireSamePerson(user: NonNullable<ChatEvent['user']>, { chat }: InputContext): void {
  const id = typeof user === 'string' ? user : idOf(user);
  const { person, channel } = chat;
  if (channel !== 'web' || !id || !person || person === id || person.startsWith(UNNAMED)) return;
  throw new Refusal('conversation_forbidden', 'This conversation belongs to another user. Start a new one.');
}

/** Asked in the queue's order, since a streamed button can be clicked before its turn is stored. */
async function titleOf(
  payload: string,
  locale: string | undefined,
  { db, chat, runtime }: InputContext,
): Promise<string | undefined> {
  const offer = await findOffer(db, chat.id, payload, chat.applied + 1);
  // A platform vouches for its clicks; on the web anyone can write one.
  if (offer || chat.channel !== 'web') return offer?.title;
  const bot = runtime.requireBot();
  const { settings } = bot;
  const { starters, menuItems } = textsOf(lookOf(bot), locale);
  const listed = [...starters, ...menuItems].find((choice) => choice.payload === payload);
  if (listed) return listed.title;
  if ([...menuPayloads(settings), ...starterPayloads(settings)].includes(payload)) return undefined;
  throw new Refusal(
    'payload_forbidden',
    'This conversation was not offered that payload, and no menu of the bot lists it.',
  );
}
