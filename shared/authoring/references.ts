import type { Bot } from '../bot/bot';
import { resolveScript, routeTarget } from '../bot/routes';
import type { ReferenceKind } from '../bot/schema/fields';
import { answerTypes, isAnswerType } from '../bot/schema/form';
import { resolveSequence, sequencesOf } from '../bot/sequences';
import { storiesOf } from '../bot/stories';
import { findTableFile, tableFiles } from '../bot/tables';
import type { Use } from '../bot/uses';
import { entityNames, hasEntityType, hasIntent, intentNames } from '../nlu/catalog';
import { promptExists } from '../prompts/check';
import { referencesOf } from '../prompts/reference';

interface Reference {
  noun: string;
  /** What a picker offers. */
  names(bot: Bot): string[];
  /** By default, whether `names` holds it. */
  exists?(bot: Bot, name: string, use: Use): boolean;
  /** How `check` reports a name that does not exist. */
  severity: 'error' | 'warning';
  /** What to do about it, when no existing name is close. */
  remedy: string;
}

export const references: Record<ReferenceKind, Reference> = {
  route: {
    noun: 'route',
    names: (bot) => [...bot.contexts.keys()],
    exists: (bot, name, use) => routeTarget(bot, name, use) !== undefined,
    severity: 'error',
    remedy: 'Create that context, or name another.',
  },
  script: {
    noun: 'reply script',
    names: (bot) => [...bot.yaml.script.keys()],
    exists: (bot, name, use) => resolveScript(bot, use.route ?? bot.start, name) !== undefined,
    severity: 'error',
    remedy: 'Scripts are files in replies/<context>/.',
  },
  sequence: {
    noun: 'sequence',
    names: (bot) => sequencesOf(bot).map(({ id }) => id),
    exists: (bot, name, use) => resolveSequence(bot, use.route ?? bot.start, name) !== undefined,
    severity: 'error',
    remedy: 'Add it to a context, under sequences.',
  },
  table: {
    noun: 'table',
    names: (bot) => [...tableFiles(bot).keys()],
    exists: (bot, name) => findTableFile(bot, name) !== undefined,
    severity: 'error',
    remedy: 'Tables are CSV, TSV, JSON or JSONL files in datasets/.',
  },
  model: {
    noun: 'model',
    names: (bot) => Object.keys(bot.settings.models),
    severity: 'warning',
    remedy: 'Add it in Settings, under Models.',
  },
  tool: {
    noun: 'tool',
    names: (bot) => [...bot.yaml.tool.keys()],
    severity: 'error',
    remedy: 'Tools are files in tools/.',
  },
  index: {
    noun: 'index',
    names: (bot) => [...bot.yaml.index.keys()],
    severity: 'error',
    remedy: 'Create it on the Knowledge screen, or with "repartee knowledge add".',
  },
  category: {
    noun: 'memory category',
    names: (bot) => Object.keys(bot.settings.memory.categories),
    severity: 'error',
    remedy: 'Declare it on the Memory screen.',
  },
  prompt: {
    noun: 'prompt',
    names: (bot) => referencesOf(bot.files),
    exists: promptExists,
    severity: 'error',
    remedy: 'Name one from the Prompts screen, as name, name@1.2.0 or name@label.',
  },
  story: {
    noun: 'story',
    names: (bot) => [...bot.yaml.story.keys()],
    severity: 'error',
    remedy: 'Stories are files in stories/.',
  },
  step: {
    noun: 'step',
    names: (bot) => storiesOf(bot).flatMap(({ steps }) => steps.map(({ data }) => data.name)),
    severity: 'error',
    remedy: 'Add that step to the story.',
  },
  intent: {
    noun: 'intent',
    names: intentNames,
    exists: (bot, name, use) => hasIntent(bot, name, use.route),
    severity: 'warning',
    remedy: 'It has no examples, so no message can match it.',
  },
  entity: {
    noun: 'entity',
    names: entityNames,
    // A story's requirement may also have one of the forms' types.
    exists: (bot, name, use) => hasEntityType(bot, name) || (use.path[0] === 'require' && isAnswerType(name)),
    severity: 'warning',
    remedy: 'Define it in nlu/, or use a built-in type.',
  },
  answer_type: {
    noun: 'type of answer',
    names: (bot) => [...new Set([...Object.keys(answerTypes), ...entityNames(bot)])],
    exists: (bot, name) => isAnswerType(name) || hasEntityType(bot, name),
    severity: 'error',
    remedy: `Use one of ${Object.keys(answerTypes).join(', ')}, or define an entity in nlu/.`,
  },
};
