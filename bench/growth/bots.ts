import { allProblems } from '@repartee/shared/authoring/check';
import { renameCard } from '@repartee/shared/authoring/edit/rename';
import type { Bot } from '@repartee/shared/bot/bot';
import { cardsOf } from '@repartee/shared/bot/graph/cards';
import { linksOf } from '@repartee/shared/bot/graph/links';
import { loadBot } from '@repartee/shared/bot/load';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { chatInRing, ports, ringBot } from '../support/ring-bot';
import { repeated, type Subject } from './subject';

const MAIN = 'contexts/main.yaml';

function edited(bot: Bot) {
  return loadBot(new Map(bot.files).set(MAIN, `${bot.files.get(MAIN)}# edited\n`), bot);
}

function botOf(files: Record<string, string>): Bot {
  const { bot, problems } = loadBot(new Map(Object.entries({ 'bot.yaml': '', ...files })));
  if (!bot) throw new Error(problems[0]?.message);
  return bot;
}

async function expectReply(bot: Bot, text: string, expected: string): Promise<void> {
  const { turn } = await runTurn(bot, emptyState(), { text }, ports);
  if (!JSON.stringify(turn.replies).includes(expected)) throw new Error(`The bot did not say "${expected}".`);
}

export const contexts: Subject = {
  size: 50,
  flat: ['1,000 turns'],
  withJobs(size, measure) {
    const files = ringBot(size);
    const { draft } = loadBot(files);
    const last = [...cardsOf(draft).values()].at(-1);
    return measure({
      'load and check': () => allProblems(loadBot(files)),
      'check after an edit': () => allProblems(edited(draft)),
      'cards and links after 10 edits': repeated(10, () => linksOf(edited(draft).draft)),
      rename: () => last && renameCard(edited(draft).draft, last, 'renamed'),
      '1,000 turns': () => chatInRing(draft, 1000),
    });
  },
};

/** All in one context, and so in one file. */
export const blocks: Subject = {
  size: 200,
  flat: ['1,000 turns'],
  withJobs(size, measure) {
    const each = Array.from(
      { length: size },
      (_, at) => `  - when: { keyword: k${at} }\n    do: [say: Reply ${at}]\n`,
    );
    const bot = botOf({ [MAIN]: `blocks:\n${each.join('')}` });
    return measure({
      'load and check': () => allProblems(loadBot(bot.files)),
      '1,000 turns': repeated(1000, () => expectReply(bot, `k${size - 1}`, `Reply ${size - 1}`)),
    });
  },
};

/** Of a table in `datasets/`. */
export const rows: Subject = {
  size: 1000,
  withJobs(size, measure) {
    const lines = Array.from({ length: size }, (_, at) => `Item ${at},${(at * 37) % 100}\n`);
    const bot = botOf({
      'datasets/products.csv': `name,price\n${lines.join('')}`,
      [MAIN]: `blocks:
  - when: { keyword: cheap }
    do:
      - lookup: { table: products, where: row.price < 50, sort: [price], limit: 10, into: found }
      - say: Found {{ vars.found | length }}
`,
    });
    return measure({ '10 lookups': repeated(10, () => expectReply(bot, 'cheap', 'Found 10')) });
  },
};
