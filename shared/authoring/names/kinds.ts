import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { cardId, cardsOf, splitName } from '../../bot/graph/cards';
import { mentionsOf, targetOf } from '../../bot/graph/targets';
import { nameSchema } from '../../bot/schema/names';
import { sequencesOf } from '../../bot/sequences';
import { type Use, usesOf } from '../../bot/uses';
import { intentNames, ownEntityTypes } from '../../nlu/catalog';
import { nameFault as promptFault } from '../../prompts/edits';
import { libraryOf } from '../../prompts/library';
import { usedBy } from '../../prompts/used-by';
import { nameFault as cardFault } from '../edit/cards';
import { renameCard } from '../edit/rename';
import { renameSequence, sequenceFault, testsOfSequence, usesOfSequence } from '../edit/sequences';
import { codeOf } from '../template-code';
import {
  entityFault,
  intentFault,
  renameEntity,
  renameIntent,
  storiesNamedAfter,
  usesOfEntity,
  usesOfIntent,
} from './edit-nlu-names';
import { type Mention, mentionAt, readersOf } from './mention';
import { renamePrompt } from './rename-prompt';
import { renameVariable, usesOfVariable, variableFault } from './rename-variable';
import { variablesOf } from './variables';

interface NameKind {
  heading: string;
  names(bot: Bot): string[];
  uses(bot: Bot, name: string): Mention[];
  /** Why `name` cannot be called `newName`. */
  fault(bot: Bot, newName: string, name: string): string | undefined;
  /** Absent for an index, whose documents only the server can move. */
  rename?(bot: Bot, name: string, newName: string): FileChanges;
}

function asMentions(uses: readonly Use[]): Mention[] {
  return uses.map(({ place, action, value }) =>
    mentionAt(place, action ? `${action}: ${value}` : String(value)),
  );
}

const contextCard = (bot: Bot, route: string) => cardsOf(bot).get(cardId('context', route));

const kinds = {
  variable: {
    heading: 'Variables',
    names: variablesOf,
    uses: usesOfVariable,
    fault: variableFault,
    rename: renameVariable,
  },
  context: {
    heading: 'Contexts',
    names: (bot) => [...bot.contexts.keys()],
    uses: (bot, route) =>
      asMentions(mentionsOf(bot).filter((use) => targetOf(bot, use)?.id === cardId('context', route))),
    fault: (bot, newRoute, route) => cardFault(bot, 'context', newRoute, contextCard(bot, route)),
    rename(bot, route, newRoute) {
      const card = contextCard(bot, route);
      return card ? renameCard(bot, card, newRoute) : new Map();
    },
  },
  sequence: {
    heading: 'Sequences',
    names: (bot) => sequencesOf(bot).map(({ id }) => id),
    uses: (bot, id) => [
      ...asMentions(usesOfSequence(bot, id)),
      ...codeOf(bot)
        .filter((code) => testsOfSequence(code, splitName(id).leaf).length > 0)
        .map(({ place, text }) => mentionAt(place, text)),
    ],
    fault: sequenceFault,
    rename: renameSequence,
  },
  intent: {
    heading: 'Intents',
    names: intentNames,
    uses: (bot, intent) => [
      ...asMentions(usesOfIntent(bot, intent)),
      ...storiesNamedAfter(bot, intent).map((file) => ({
        file,
        path: [],
        text: 'The story is named after it',
      })),
    ],
    fault: intentFault,
    rename: renameIntent,
  },
  entity: {
    heading: 'Entities',
    names: ownEntityTypes,
    uses: (bot, type) => [...asMentions(usesOfEntity(bot, type)), ...readersOf(bot, 'entities', type)],
    fault: entityFault,
    rename: renameEntity,
  },
  prompt: {
    heading: 'Prompts',
    names: (bot) => [...libraryOf(bot.files).keys()],
    uses: (bot, name) =>
      usedBy(bot, name).map(({ file, path, line, reference }) => ({ file, path, line, text: reference })),
    fault: (bot, newName) => promptFault(bot.files, newName),
    rename: renamePrompt,
  },
  index: {
    heading: 'Indexes',
    names: (bot) => [...bot.yaml.index.keys()],
    uses: (bot, name) =>
      asMentions(usesOf(bot).filter(({ shape, value }) => shape.refers === 'index' && value === name)),
    fault: (bot, newName) =>
      [...bot.yaml.index.keys()].some((taken) => taken.toLowerCase() === newName.toLowerCase())
        ? `"${newName}" already exists.`
        : nameSchema.safeParse(newName).error?.issues[0]?.message,
  },
} satisfies Record<string, NameKind>;

export type NameKindName = keyof typeof kinds;

/** The things that can be found and renamed across all of a bot's files. */
export const nameKinds: Record<NameKindName, NameKind> = kinds;
