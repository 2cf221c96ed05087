import { cardId } from '../../bot/graph/cards';
import { ReparteeError } from '../../errors';
import { formatOfData } from '../../files/formats';
import { isRecord } from '../../json';
import { languageCodeOf } from '../../nlu/languages/codes';
import { formMessages } from '../../nlu/languages/messages';
import { detectLanguage } from '../../retrieval/keywords/detect-language';
import { listed } from '../../text/wording';
import type { Importer } from '../importer';
import type { NewBot } from '../new-bot';
import type { Source } from '../source';
import { Cards } from './cards';
import { actionsOf } from './flow';
import { mainContext } from './main-context';
import { writePositions } from './positions';
import { type Export, exportSchema } from './schema';
import { Variables } from './variables';

function exportsIn(source: Source): string[] {
  const isCandidate = (path: string) =>
    !path.includes('/') && (source.paths.length === 1 || /\.json$/i.test(path));
  return source.paths.filter((path) => isCandidate(path) && formatOfData(source.peek(path)) === 'typebot');
}

function readExport(source: Source): Export {
  const paths = exportsIn(source);
  const [path = ''] = paths;
  if (paths.length > 1)
    throw new ReparteeError(
      'bad_bot_source',
      `There are several bots here: ${listed(paths)}. Import one at a time.`,
    );
  const data = source.data(path);
  // Typebot's API wraps the bot, and writes null for much that is not set.
  const inner = isRecord(data) && isRecord(data.typebot) ? data.typebot : data;
  const read = exportSchema.safeParse(JSON.parse(JSON.stringify(inner, (_, value) => value ?? undefined)));
  if (read.success) return read.data;
  const [issue] = read.error.issues;
  throw new ReparteeError(
    'bad_bot_source',
    `${path} is a damaged Typebot export, at ${issue?.path.join('.')}: ${issue?.message}.`,
  );
}

/** Typebot has no setting for it, and the questions' own messages should be in the bot's language. */
function languageOf({ groups }: Export): string {
  const contents = JSON.stringify(groups.flatMap(({ blocks }) => blocks.map(({ content }) => content)));
  return detectLanguage(
    [...contents.matchAll(/"text":"([^"]{8,})"/g)].map(([, words = '']) => words),
    'en',
  );
}

function leaveOutSettings({ theme, settings: { metadata, security } }: Export, bot: NewBot): void {
  if (Object.keys(theme).length > 0)
    bot.leaveOut('The theme', 'Theme', "Set the widget's look under Deploy.");
  if (metadata?.customHeadCode || metadata?.googleTagManagerId)
    bot.leaveOut("The page's own code and tags", 'Settings', 'Put them on the page that shows the widget.');
  if (security?.allowedOrigins.length)
    bot.leaveOut('The allowed sites', 'Settings', `List ${listed(security.allowedOrigins)} under Deploy.`);
}

/** The bot only shows pictures and videos, so their sites are not among the addresses to confirm. */
function nameMediaHosts(actions: unknown, bot: NewBot): void {
  const found = JSON.stringify(actions).matchAll(/"(?:image|video)":"https?:\/\/(?:[^/"@]*@)?([^/"?#{]+)/gi);
  const hosts = [...new Set([...found].map(([, host = '']) => host.toLowerCase()))];
  if (hosts.length > 0)
    bot.leaveOut(
      'Copies of the pictures and videos',
      listed(hosts),
      "They stay on their own sites, and each visitor's browser loads them from there.",
    );
}

function convert(files: Source, bot: NewBot): void {
  const source = readExport(files);
  const language = languageOf(source);
  const cannotDo = formMessages[languageCodeOf(language) ?? 'en'].texts.cannot_do;
  const around = { bot, vars: new Variables(source), cards: new Cards(source), cannotDo };
  const placed = around.cards.all.map((card) => {
    if (card.offset === 0) bot.count('group');
    const actions = actionsOf(card, around);
    bot.write(`replies/${card.name}.yaml`, { title: card.title, do: actions });
    const at = card.group.graphCoordinates;
    return {
      id: cardId('script', card.name),
      at: at && { x: at.x, y: at.y + card.offset },
      actions,
    };
  });
  bot.write('contexts/main.yaml', mainContext(source, around));
  const start =
    source.events.find(({ type }) => type === 'start') ??
    source.groups.find(({ blocks }) => blocks[0]?.type === 'start');
  writePositions(bot, [{ id: 'start', at: start?.graphCoordinates, actions: [] }, ...placed]);

  const { used, written } = around.vars;
  for (const { title } of [...used].filter((one) => !written.has(one) && one.value === undefined))
    bot.leaveOut(
      `A value for "${title}"`,
      'Variables',
      "No step here sets it, and none comes from the page's address. It starts empty.",
    );
  const names = [...new Set([...written, ...used])].map(({ name, value = null }) => [name, value]);
  Object.assign(bot.settings, {
    name: source.name?.trim() || files.name,
    language,
    fits: source.settings.whatsApp?.isEnabled ? ['whatsapp'] : [],
    vars: names.length > 0 ? Object.fromEntries(names) : undefined,
  });
  leaveOutSettings(source, bot);
  nameMediaHosts(placed, bot);
}

export const typebot: Importer = {
  format: 'typebot',
  title: 'Typebot',
  recognise: (source) => exportsIn(source).length > 0,
  convert,
};
