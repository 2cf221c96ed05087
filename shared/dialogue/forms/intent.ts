import { findBookmark } from '../../bot/bookmark';
import { startsWith } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { splitContextPrefix } from '../../bot/routes';
import { scriptActions, scriptsRunBy } from '../../bot/scripts';
import type { Understanding } from '../../nlu/understanding';
import type { Frame } from '../frame';
import { findEntry } from '../matcher';
import { faqChance } from '../matching/faq-question';
import { selectStory } from '../stories/select';
import { dropIntent, understand } from '../understand';
import type { OpenForm } from './state';

/** How sure an intent or an FAQ must be to come before words that could also be an answer. */
export const SURE = 0.75;

/** The message's meaning, without an intent that has too little behind it to interrupt a form. */
export async function weighIntent(
  frame: Frame,
  { isQuestion = false, least = 0 } = {},
): Promise<Pick<Understanding, 'intent' | 'confidence'>> {
  const { run, where } = frame;
  const { bot, event, message, locale } = run;
  if (bot.yaml.nlu.size === 0 && !event.nlu) return { intent: null, confidence: 0 };
  const found = await understand(run, where);
  const { intent, confidence, ranking, entities } = found;
  if (intent === null || event.nlu || message.text === undefined) return found;
  const { evidenceFor } = await import('../../nlu/intents/evidence');
  // A classifier with embeddings knows the same meaning in other words.
  const byMeaning = bot.settings.nlu.embedding && confidence >= SURE ? confidence : 0;
  const evidence = Math.max(
    byMeaning,
    evidenceFor(bot, locale, intent, { text: message.text, spans: entities }),
  );
  if (evidence <= least)
    dropIntent(run, where, `too little like the examples of ${intent} to interrupt a form`, {
      ranking,
      entities,
    });
  else if (isQuestion && evidence < 1 && (await faqChance(frame)) > evidence * confidence)
    dropIntent(run, where, `an FAQ fits better than ${intent}`, { entities });
  return understand(run, where);
}

/** The block or story for the message's intent: whether the form is waiting in it, and whether it would itself wait. */
export async function intendedTask(frame: Frame, form: OpenForm, isQuestion = false) {
  const { run } = frame;
  const { bot } = run;
  const { intent, confidence } = await weighIntent(frame, { isQuestion });
  if (intent === null) return undefined;
  const prefixed = splitContextPrefix(bot, intent);
  const contexts = [prefixed?.context ?? frame.at.pass.context, run.startContext];
  const entry = contexts
    .map((context) => frame.with({ pass: { ...frame.at.pass, context } }))
    .map(
      (there) => findEntry(there, 'intent', prefixed?.rest ?? intent) ?? findEntry(there, 'intent', intent),
    )
    .find(Boolean);
  const story = entry ? undefined : selectStory(bot, run.state, intent);
  const task: Place | undefined = entry?.block.place ?? story?.place;
  if (!task) return undefined;
  const scripts = entry ? scriptsRunBy(bot, entry.owner.route, entry.block.actions) : [];
  const actions = JSON.stringify([entry?.block.actions, scripts.map(scriptActions)]);
  const holdsForm =
    scripts.some(({ file }) => file === form.spot.bookmark.file) ||
    (form.name !== null && actions.includes(`"name":${JSON.stringify(form.name)}`));
  const isInside = form.leftovers.some((leftover) => {
    const place = 'spot' in leftover ? findBookmark(bot, leftover.spot.bookmark)?.place : undefined;
    return place?.file === task.file && startsWith(place.path, task.path);
  });
  const waits = entry ? /"(form|question|ask|handoff)"/.test(actions) : story?.data.require.length !== 0;
  return {
    isOwn: isInside || (holdsForm && waits),
    waits,
    handsOver: actions.includes('"handoff"'),
    isSure: confidence >= SURE,
  };
}
