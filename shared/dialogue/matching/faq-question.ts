import { blockTableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { fallBackContexts } from '../../bot/fall-back';
import { startsWith } from '../../bot/path';
import { resolveRoute } from '../../bot/routes';
import { UNKNOWN_STORY } from '../../bot/stories';
import { indexIn } from '../../bot/translation/lookup';
import { usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import type { KnowledgeIndex } from '../../retrieval/store';
import type { Frame } from '../frame';
import type { Matcher } from '../matcher';
import { dropIntent, understand } from '../understand';

/** The indexes that would answer a text in a context if no intent took it. */
function indexesBehind(bot: Bot, context: Context, seen: Set<Context>): string[] {
  if (seen.size === seen.add(context).size) return [];
  const taker = [context, ...fallBackContexts(bot, context)].find((one) =>
    blockTableOf(one).has('everything_else'),
  );
  const blocks = [blockTableOf(context).get('any_text'), taker && blockTableOf(taker).get('everything_else')];
  const places = blocks.flatMap((entries) => entries?.get('')?.block.place ?? []);
  const story = taker ? undefined : bot.yaml.story.get(UNKNOWN_STORY);
  if (story) places.push({ file: story.file, path: [] });
  return usesOf(bot).flatMap(({ place, action, shape, value, route }) => {
    const isInside = places.some(({ file, path }) => file === place.file && startsWith(place.path, path));
    if (!isInside || typeof value !== 'string' || shape.type !== 'text') return [];
    if (action === 'answer_from' && shape.refers === 'index') return value;
    const target =
      action === 'delegate_to' && shape.refers === 'route' && resolveRoute(bot, route ?? bot.start, value);
    return target ? indexesBehind(bot, target, seen) : [];
  });
}

const indexesByContext = cachedBy((bot: Bot) =>
  cachedBy((context: Context) => [...new Set(indexesBehind(bot, context, new Set()))]),
);

/** An FAQ's own question, word for word, has no intent, so it goes on to the block that answers from the FAQ. */
export const setIntentAside: Matcher = async (frame) => {
  const { run, at } = frame;
  const { bot, ports, message, event } = run;
  const { text } = message;
  if (!text || message.meant || !ports.knowledge || (bot.yaml.nlu.size === 0 && !event.nlu)) return false;
  const names = indexesByContext(bot)(at.pass.context);
  const found = names.length > 0 ? await understand(run, frame.where) : undefined;
  if (!found?.ranking.length) return false;
  const { entryNamed } = await import('../../retrieval/named');
  for (const name of names) {
    // An index that cannot be opened must not keep an intent from its block.
    const index = await ports
      .knowledge(indexIn(bot, name, run.locale), { signal: ports.signal })
      .catch(() => undefined);
    if (!index || !entryNamed(text, index.store)?.wordings.length) continue;
    dropIntent(run, frame.where, `a question of ${name}, word for word`);
    break;
  }
  return false;
};

/** The chance that an FAQ has the message's question, or 0 if none is sure enough to answer it. */
export async function faqChance(frame: Frame): Promise<number> {
  const question = frame.run.message.text ?? '';
  let best = 0;
  for (const index of await openIndexesBehind(frame)) {
    const { entryNamed } = await import('../../retrieval/named');
    if (entryNamed(question, index.store)?.wordings.length) return 1;
    // "What for?" has no word to match a pair by.
    if (index.store.termsOf(question).length === 0) continue;
    const { matchPairs } = await import('../../retrieval/pairs/match');
    const chance = matchPairs(index, { question, earlier: [] })[0]?.chance ?? 0;
    if (chance >= index.settings.answer.pair_threshold) best = Math.max(best, chance);
  }
  return best;
}

/** Whether the documents' own words answer the message. No model is asked. */
export async function isInDocuments(frame: Frame): Promise<boolean> {
  for (const index of await openIndexesBehind(frame)) {
    const { ask } = await import('../../retrieval/ask');
    const answer = { ...index.settings.answer, method: 'extractive' as const, script: undefined };
    const quoting = { ...index, settings: { ...index.settings, answer } };
    const result = await ask([quoting], frame.run.message.text ?? '').catch(() => undefined);
    if (result?.status === 'found_in_context') return true;
  }
  return false;
}

async function openIndexesBehind({ run: { bot, ports, locale }, at }: Frame): Promise<KnowledgeIndex[]> {
  const opened = await Promise.all(
    indexesByContext(bot)(at.pass.context).map(async (name) =>
      ports.knowledge?.(indexIn(bot, name, locale), { signal: ports.signal }).catch(() => undefined),
    ),
  );
  return opened.filter((index) => index !== undefined);
}
