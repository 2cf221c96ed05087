import { builtInReader } from '../../nlu/built-ins/reader';
import { servingLocale } from '../../nlu/catalog';
import { corpusOf } from '../../nlu/corpus';
import { heedEvidence } from '../../nlu/intents/evidence';
import { trainModel, understand } from '../../nlu/model';
import { imported } from './imported';

/** Imports files, and gives chats that understand with the bot's own trained model, as the server's do. */
export function trained(files: Record<string, unknown>, options?: { confirmed: boolean }) {
  const made = imported(files, options);
  const { bot } = made.chat();
  const models = new Map();
  const ports = {
    async understand(text, { locale, now, ...rest }) {
      const served = servingLocale(bot, locale);
      if (!models.has(served)) models.set(served, await trainModel(corpusOf(bot, served)));
      const { threshold } = bot.settings.nlu;
      const reading = {
        threshold,
        clock: { now, timeZone: bot.settings.time_zone },
        readBuiltIns: await builtInReader(served),
      };
      return heedEvidence(bot, served, text, understand(models.get(served), text, { ...reading, ...rest }));
    },
  };
  const chat = (more = {}) => made.chat({ ports: { ...ports, ...more } });
  /** What the bot says to each message of one conversation. */
  async function talk(messages: (string | object)[], more = {}) {
    const conversation = chat(more);
    const said = [];
    for (const message of messages) said.push((await conversation.send(message)).replace(/ ?@main$/, ''));
    return said;
  }
  return { ...made, chat, talk };
}
