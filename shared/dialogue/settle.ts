import { readAction } from '../bot/actions/table';
import { type Bot, findYamlFile } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { valueAt } from '../bot/path';
import { parseChoice, parsePayload } from '../bot/payload';
import { findContext } from '../bot/routes';
import { originalPayload } from './offers';
import type { DialogueState, StoryState } from './state';
import { stepNamed, storyNamed } from './stories/select';
import { readAnswer, type WaitingAgent } from './waiting-agent';

/**
 * Fits a stored chat, and its next event, to a bot that may have changed since the last turn.
 * Whatever leads to something that has gone leads to the start context instead. Variables are kept.
 */
export function settle(
  bot: Bot,
  stored: DialogueState,
  event: ChatEvent,
): { state: DialogueState; event: ChatEvent } {
  const isGone = (route: string | null | undefined): boolean => !findContext(bot, route ?? '');
  const state = { ...stored, story: stored.story && settleStory(bot, stored.story) };
  if (isGone(state.route)) Object.assign(state, { route: null, params: {}, beforeAsk: null });
  else if (isGone(state.beforeAsk?.route)) state.beforeAsk = { route: null, params: {} };

  const lostAgent = state.waitingAgent && !isStillThere(bot, state.waitingAgent) && state.waitingAgent.id;
  if (lostAgent) state.waitingAgent = null;

  // A payload that starts with a slash names the start context.
  const redirect = (payload: string): string => {
    if (readAnswer(payload)?.id === lostAgent) return `/${payload}`;
    const { route } = parsePayload(payload);
    return route && !parseChoice(payload) && isGone(route) ? payload.slice(route.length) : payload;
  };
  const redirected = (offers: DialogueState['offers']) =>
    Object.fromEntries(Object.entries(offers).map(([title, to]) => [title, redirect(to)]));
  state.offers = redirected(state.offers);
  if (state.earlierOffers) state.earlierOffers = redirected(state.earlierOffers);
  const clicked = event.payload && originalPayload(state, event.payload);
  const payload = clicked && redirect(clicked);
  return { state, event: payload === clicked ? event : { ...event, payload } };
}

function settleStory(bot: Bot, progress: StoryState): StoryState | null {
  const story = storyNamed(bot, progress.name);
  if (!story) return null;
  return {
    ...progress,
    step: stepNamed(story, progress.step) ? progress.step : null,
    asked: story.data.require.some(({ role }) => role === progress.asked) ? progress.asked : null,
  };
}

function isStillThere(bot: Bot, { place }: WaitingAgent): boolean {
  const kind = readAction(valueAt(findYamlFile(bot, place.file)?.raw, place.path))?.kind;
  return kind === 'agent' || kind === 'assistant';
}
