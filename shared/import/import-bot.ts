import type { BotFiles } from '../bot/files';
import { ReparteeError } from '../errors';
import { describeFormat, type FormatName, formatOfData, formatOfFile } from '../files/formats';
import { listed } from '../text/wording';
import { dialogflow } from './dialogflow/dialogflow';
import type { Importer, ImportReport } from './importer';
import { NewBot } from './new-bot';
import { rasa } from './rasa/rasa';
import type { Source } from './source';
import { typebot } from './typebot/typebot';

// biome-ignore format: one importer a line
const importers: Importer[] = [
  dialogflow,
  typebot,
  rasa,
];

/** What to do with a file that is known, and is not a whole bot that can be imported. */
const advice: Partial<Record<FormatName, string>> = {
  dialogflow: "Import the agent's whole zip or folder.",
  rasa: "Import the project's whole folder.",
  openapi: 'Add its operations to a bot with "repartee tools import".',
  ...Object.fromEntries(
    ['promptfoo', 'github_prompt', 'prompty', 'dotprompt'].map((format) => [
      format,
      'Add it to a bot with "repartee prompt import".',
    ]),
  ),
};

const MOST_FILES_TO_NAME_A_FORMAT = 200;
const DATA_FILE = /\.(json|ya?ml|vf)$/i;

export interface FoundBot {
  importer: Omit<Importer, 'recognise'>;
  source: Source;
}

/** The outermost folder that holds a bot in a known format. */
export function findBot(top: Source): FoundBot | undefined {
  for (let level = [top]; level.length > 0; level = level.flatMap((source) => source.folders())) {
    const found = level.flatMap((source) => {
      const importer = importers.find((one) => one.recognise(source));
      return importer ? [{ importer, source }] : [];
    });
    if (found.length > 1) {
      const names = listed(found.map(({ source }) => source.name));
      throw new ReparteeError(
        'bad_bot_source',
        `There are several bots here: ${names}. Import one at a time.`,
      );
    }
    if (found[0]) return found[0];
  }
  return undefined;
}

export function convertBot(
  { importer, source }: FoundBot,
  isConfirmed?: (url: string) => boolean,
): { files: BotFiles; report: ImportReport } {
  const bot = new NewBot(source.name, isConfirmed);
  importer.convert(source, bot);
  const { files, report } = bot.finish();
  return { files, report: { format: importer.format, title: importer.title, ...report } };
}

/** Says what a source is, when it holds no bot that can be imported. */
export function refuse(source: Source): never {
  const known = `Bots can be imported from ${listed([...importers.map(({ title }) => title), 'Repartee'])}.`;
  const depth = (path: string) => path.split('/').length;
  const paths = source.paths.toSorted((a, b) => depth(a) - depth(b));
  const dataFiles = paths.filter((path) => DATA_FILE.test(path));
  const candidates = [...dataFiles, ...paths.filter((path) => /\.prompty?$/i.test(path))];
  for (const path of candidates.slice(0, MOST_FILES_TO_NAME_A_FORMAT)) {
    const format = DATA_FILE.test(path)
      ? formatOfData(source.peek(path))
      : formatOfFile(path, source.text(path));
    if (!format) continue;
    const message = `${path} is ${describeFormat(format)}, which cannot be imported as a bot. ${advice[format] ?? known}`;
    throw new ReparteeError('unknown_bot_format', message);
  }
  // A lone file that is damaged fails here, with its cause.
  if (dataFiles.length === 1 && dataFiles[0]) source.data(dataFiles[0]);
  throw new ReparteeError(
    'unknown_bot_format',
    `No bot was found in ${paths.length === 1 ? paths[0] : source.name}. ${known}`,
  );
}
