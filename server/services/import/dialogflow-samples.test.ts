import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { trained } from '@repartee/shared/import/test-support/trained';
import { describeWithData } from '@repartee/shared/test-support/public-data';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parse } from 'yaml';

function filesOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter(
    (path) => !path.includes('__MACOSX') && statSync(join(folder, path)).isFile(),
  );
  const zip = paths.find((path) => path.endsWith('.zip'));
  return zip
    ? unzipSync(readFileSync(join(folder, zip)))
    : Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** Each phrase of an intent that is switched on, in the languages that came over. */
function phrasesOf(files, locales) {
  const read = (path) => JSON.parse(new TextDecoder().decode(files[path]));
  return Object.keys(files).flatMap((path) => {
    const [, stem, locale] = /^(.*)_usersays_(.*)\.json$/.exec(path) ?? [];
    const intent = stem && read(`${stem}.json`);
    if (!intent || intent.priority < 0 || !locales.includes(locale)) return [];
    return read(path).map(({ data }) => ({ intent, locale, text: data.map(({ text }) => text).join('') }));
  });
}

describeWithData('Dialogflow samples', 'formats/dialogflow', (root) => {
  it.each(['facts', 'temperature', 'multi-locale', 'campus-pt', 'covid-19'])(
    '%s has no errors, and its phrases get their answers',
    async (name) => {
      const source = filesOf(join(root, name));
      const { problems, files, chat } = trained(source);
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const conversation = chat();
      const fresh = conversation.state;
      const phrases = phrasesOf(
        source,
        [...conversation.bot.yaml.nlu.keys()].map((tag) => tag.toLowerCase()),
      );
      const missed = [];
      for (const { intent, locale, text } of phrases) {
        const topics = intent.contexts.map((context) => ({
          name: context.toLowerCase(),
          turns: 1,
          values: {},
        }));
        conversation.state = { ...fresh, topics };
        const { trace, replies, error } = await conversation.turn({ text, locale });
        const card = trace.findLast(({ place }) => place?.file.startsWith('replies/'))?.place.file;
        const speech = intent.responses[0].messages
          .flatMap((message) => message.speech ?? [])
          .map((one) => one.trim());
        const isRight = card
          ? parse(files.get(card)).title === intent.name
          : speech.includes(replies[0]?.text);
        if (error || replies.length === 0 || !isRight)
          missed.push(`${intent.name}: ${text} -> ${card} ${error?.message}`);
      }
      expect(missed.length / phrases.length, missed.join('\n')).toBeLessThan(0.01);
    },
    120_000,
  );
});
