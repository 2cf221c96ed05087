import type { Bot } from '@repartee/shared/bot/bot';
import { needsEnrichment } from '@repartee/shared/bot/schema/knowledge-index';
import { localesOf } from '@repartee/shared/bot/translation/languages';
import { ReparteeError } from '@repartee/shared/errors';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import type { VisitorReport } from '@repartee/shared/testing/explore/report';
import { runTask } from '../../../base/tasks/run-task';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { keyOf } from '../../knowledge/cache';
import { knowledgeOf } from '../../knowledge/knowledge';
import { withTimeLimit } from '../../knowledge/time-limit';
import { languageOf } from '../../language/language';
import type { CachedIndex, VisitPlan } from './task';
import { sendVisitorsTask } from './task-definitions';

const MAX_SECONDS = 120;
/** Files that no visitor can tell from one version to the next. */
const UNSEEN = /^(layout\.json$|tests\/)/;

const lastVisit = (): { key?: string; report?: VisitorReport } => ({});

async function cachedIndex(runtime: BotRuntime, bot: Bot, name: string): Promise<CachedIndex | null> {
  const written = bot.yaml.index.get(name)?.data;
  // Opening it could start paid work.
  if (written && needsEnrichment(written)) return null;
  const knowledge = knowledgeOf(runtime);
  const indexer = await knowledge.indexer(name);
  await indexer.finished().catch(() => undefined);
  const key = indexer.build.record?.key;
  return key ? { cacheDir: knowledge.cacheOf(name).dir, key, settings: indexer.settings } : null;
}

async function trainedModels(runtime: BotRuntime, bot: Bot): Promise<VisitPlan['languageModels']> {
  const models: VisitPlan['languageModels'] = new Map();
  if (bot.settings.nlu.embedding || bot.yaml.nlu.size === 0) return models;
  for (const locale of new Set(localesOf(bot).map((one) => servingLocale(bot, one))))
    models.set(locale, await languageOf(runtime).latestModel(locale));
  return models;
}

/** Sends the difficult visitors through the draft, in a worker. A draft that is as it was gets the same report at once. */
export async function visitDraft(runtime: BotRuntime, signal?: AbortSignal): Promise<VisitorReport> {
  if (runtime.isBroken) throw new ReparteeError('bot_broken', 'A file of the bot is broken. Mend it first.');
  const bot = runtime.requireBot();
  const files = new Map([...bot.files].filter(([path]) => !UNSEEN.test(path)));
  const indexes: VisitPlan['indexes'] = new Map();
  for (const name of knowledgeOf(runtime).names()) indexes.set(name, await cachedIndex(runtime, bot, name));
  const key = keyOf([...files], [...indexes]);
  const last = runtime.service(lastVisit);
  if (last.key === key && last.report) return last.report;

  const plan = { files, indexes, languageModels: await trainedModels(runtime, bot) };
  const message = `The difficult visitors were stopped after ${MAX_SECONDS} seconds. Look for a slow script or lookup.`;
  const report = await withTimeLimit({ seconds: MAX_SECONDS, message, signal }, (limited) =>
    runTask(sendVisitorsTask, plan, { signal: limited }),
  );
  Object.assign(last, { key, report });
  return report;
}
