import type { Bot } from '@repartee/shared/bot/bot';
import { classifyFile } from '@repartee/shared/bot/file-kinds';
import type { Path } from '@repartee/shared/bot/problem';
import { getBot, getBotId } from '../bot/store';
import { locateInFlow } from './addresses/flow';
import { locateKnowledge } from './addresses/knowledge';
import { locateLanguage } from './addresses/language';
import { locatePrompt } from './addresses/prompts';
import { locateInSettings } from './addresses/settings';
import { locateTable } from './addresses/tables';
import { locateTest } from './addresses/tests';
import { locateInTools } from './addresses/tools';
import { goToBot, query } from './urls';

/** Somewhere in a bot's files. A `Place` and a `Problem` are both targets. */
export interface Target {
  file: string;
  path?: Path;
  line?: number;
  /** Offsets into a document's extracted text. */
  span?: { start: number; end: number };
}

/** The address (a screen's id, then its selection) that shows a target, or undefined if it is not this screen's. */
type Locator = (target: Target, bot: Bot) => string | undefined;

/** The first to answer wins. What none claims, and any file that cannot be read, opens as text. */
const locators: Locator[] = [
  locateInFlow,
  locateLanguage,
  locatePrompt,
  locateKnowledge,
  locateInTools,
  locateTable,
  locateTest,
  locateInSettings,
];

function addressOf(target: Target, bot: Bot): string {
  const found = classifyFile(target.file);
  const parsed = found && bot.yaml[found.kind].get(found.name);
  const isUnreadable = found && (parsed?.file !== target.file || parsed.data === undefined);
  for (const locate of isUnreadable ? [] : locators) {
    const address = locate(target, bot);
    if (address) return address;
  }
  const line = target.line ?? (target.path?.length ? parsed?.lineOf(target.path) : undefined);
  return `files${query({ file: target.file, line })}`;
}

/** Opens another screen of this bot: `goTo('settings/models')`. */
export function goTo(address: string): void {
  goToBot(getBotId(), address);
}

export function goToPlace(target: Target): void {
  goTo(addressOf(target, getBot()));
}

/** Opens a file on the Files screen, even if another screen claims it. */
export function goToFile(file: string, line?: number): void {
  goTo(`files${query({ file, line })}`);
}
