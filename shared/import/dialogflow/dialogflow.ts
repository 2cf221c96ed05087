import { timeZoneSchema } from '../../bot/schema/names';
import { DEFAULT_THRESHOLD } from '../../bot/schema/nlu';
import { formatOfData } from '../../files/formats';
import { isRecord } from '../../json';
import type { Importer } from '../importer';
import { literal } from '../literal';
import { Names } from '../names';
import type { NewBot } from '../new-bot';
import type { Source } from '../source';
import { webCall } from '../web-call';
import { type Agent, placeOf, readAgent } from './agent';
import { blocksOf } from './blocks';
import { Entities } from './entities';
import { Parameters } from './parameters';
import { teach } from './phrases';
import { Wording } from './wording';

/** CX keeps each intent in a folder of its own. */
function recognise(source: Source): boolean {
  const intents = source.paths.filter((path) => /^intents\/[^/]+\.json$/i.test(path));
  const agent = source.peek('agent.json');
  if (formatOfData(agent) === 'dialogflow_cx') return false;
  if (intents.length > 0 && isRecord(agent) && 'language' in agent) return true;
  return intents.some((path) => formatOfData(source.peek(path)) === 'dialogflow');
}

function writeWebhook({ settings: { webhook, googleAssistant }, intents }: Agent, bot: NewBot): void {
  if (!webhook.available || !intents.some(({ webhookUsed }) => webhookUsed)) return;
  const where = 'Fulfillment';
  if (webhook.cloudFunctionsEnabled)
    bot.leaveOut(
      "The inline editor's code",
      where,
      'An export does not hold it. Keep its Cloud Function running.',
    );
  if (!webhook.url.trim()) {
    bot.leaveOut("The webhook's address", where, 'The export has none. Put it in webhook.yaml, as "url".');
    return;
  }
  // Any header may hold a key, whatever it is called, so no value is copied.
  const names = Object.keys(webhook.headers).filter((name) => name.trim() !== '');
  const [header, ...others] = [...new Set([...(webhook.username ? ['Authorization'] : []), ...names])];
  const call = webCall(bot, { url: literal(webhook.url) }, where);
  const secret = header && !call.secret ? bot.secrets.fresh('webhook') : undefined;
  if (secret) {
    const content = webhook.username ? '"Basic " and then user:password in Base64' : 'its value';
    bot.leaveOut(
      `The header "${header}"`,
      where,
      `Keys are not copied. The call uses the secret "${secret}".`,
    );
    bot.need(`The secret "${secret}": for the webhook's ${header} header, ${content}.`);
  }
  for (const name of secret || !header ? others : [header, ...others])
    bot.leaveOut(
      `The header "${name}"`,
      where,
      'It may hold a key. If it does not, add it to "headers" in webhook.yaml.',
    );
  bot.write('webhook.yaml', {
    ...call,
    ...(secret && { secret, secret_header: header }),
    project: googleAssistant.project || undefined,
  });
}

function leaveOutRest({ settings, intents, languages }: Agent, bot: NewBot): void {
  if (settings.enabledKnowledgeBaseNames.length > 0)
    bot.leaveOut(
      'Knowledge bases',
      'Knowledge',
      'An export does not hold their documents. Upload them under Knowledge.',
    );
  if (settings.enabledDomainFeatures.length > 0)
    bot.leaveOut(
      'Built-in small talk',
      'Small Talk',
      "An export does not hold Google's phrases. Add intents for what you need.",
    );
  for (const locale of new Set(intents.flatMap(({ phrasesIn }) => [...phrasesIn.keys()])))
    if (!languages.some((one) => one === locale || one.startsWith(`${locale}-`)))
      bot.leaveOut(`Training phrases in ${locale}`, 'Intents', "That is not one of the agent's languages.");
}

/** An export does not hold them. Their signs are the webhook's code, and an entity that is kept empty for them. */
function leaveOutSessionEntities(source: Source, { entities }: Agent, bot: NewBot): void {
  const empty = entities.filter(({ entriesIn }) => [...entriesIn.values()].flat().length === 0);
  for (const where of [
    ...source.codeWith(/session_?entity_?type/i),
    ...empty.map(({ name }) => `Entity "${name}"`),
  ])
    bot.leaveOut(
      'Session entities',
      where,
      'Entries that are set during a conversation are ignored. List them in the entity.',
    );
}

function convert(source: Source, bot: NewBot): void {
  const whole = readAgent(source);
  const agent = { ...whole, intents: whole.intents.filter(({ priority }) => priority >= 0) };
  for (const intent of whole.intents) {
    bot.count('intent', intent.priority >= 0);
    if (intent.priority < 0)
      bot.leaveOut('The intent', placeOf(intent), 'It is switched off: its priority is Ignore.');
  }
  for (const _ of agent.entities) bot.count('entity');
  for (const _ of agent.languages) bot.count('language');

  const [entities, wording] = [new Entities(agent, bot), new Wording(agent.languages)];
  const [cards, variables] = [new Names('intent'), new Names('value', ['items', 'keys', 'values', 'get'])];
  const scenes = agent.intents.map((intent) => {
    const parameters = new Parameters(intent, agent, entities, variables);
    return { bot, agent, entities, wording, intent, parameters, name: cards.fresh(intent.name) };
  });
  const { examples, namesOf } = teach(
    agent,
    entities,
    new Map(scenes.map(({ intent, parameters }) => [intent, parameters])),
  );
  bot.write('contexts/main.yaml', { blocks: blocksOf(scenes, ({ intent }) => namesOf.get(intent) ?? []) });
  for (const [locale, intents] of examples)
    bot.write(`nlu/${locale}.yaml`, { intents, entities: entities.definitions(locale) });
  wording.write(bot);
  writeWebhook(agent, bot);
  leaveOutRest(agent, bot);
  leaveOutSessionEntities(source, agent, bot);

  const { displayName, description, defaultTimezone, mlMinConfidence } = agent.settings;
  Object.assign(bot.settings, {
    name: displayName.trim() || source.name,
    description: description.trim() || undefined,
    language: agent.language,
    time_zone: timeZoneSchema.safeParse(defaultTimezone).data,
    // A lower threshold was set for another classifier, and would only let more wrong answers through.
    nlu: mlMinConfidence > DEFAULT_THRESHOLD ? { threshold: mlMinConfidence } : undefined,
  });
}

export const dialogflow: Importer = { format: 'dialogflow', title: 'Dialogflow ES', recognise, convert };
