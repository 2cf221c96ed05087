import { canonicalLocale, localeSchema } from '../../bot/schema/names';
import { languageCodeOf } from '../../nlu/languages/codes';
import { detectLanguage } from '../../retrieval/keywords/detect-language';
import type { Importer } from '../importer';
import { literal } from '../literal';
import type { NewBot } from '../new-bot';
import type { Source } from '../source';
import { webCall } from '../web-call';
import { type Domain, readDomain } from './domain';
import { writeFlows } from './flow-triggers';
import { writeForm } from './forms';
import { leaveOutRest } from './left-out';
import { jsonOf, mapOf, mapsOf, textOf, unique } from './loose';
import { writeMainContext } from './main-context';
import { Training } from './nlu';
import { isProject, type Project, readProject } from './project';
import { Responses } from './responses';
import { type Around, isCustom } from './steps';
import { Stories } from './stories';
import { writeTests } from './tests';

const USUAL_ADDRESS = 'http://localhost:5055/webhook';
const INDEX = 'documents';

function languageOf({ config }: Project, { responses }: Domain): string {
  const given = textOf(config.language);
  if (localeSchema.safeParse(given).success && given !== 'xx') return canonicalLocale(given) ?? given;
  return detectLanguage(
    [...responses.values()].flat().map(({ text }) => textOf(text)),
    'en',
  );
}

/** Copies the documents that Rasa's enterprise search reads. */
function writeDocuments(source: Source, { config }: Project, bot: NewBot): string | undefined {
  const policy = mapsOf(config.policies).find(({ name }) => textOf(name).includes('EnterpriseSearch'));
  if (!policy) return undefined;
  const folder = `${(textOf(mapOf(policy.vector_store).source) || 'docs').replace(/^\.\/|\/$/g, '')}/`;
  const paths = source.paths.filter((path) => path.startsWith(folder) && /\.(txt|md)$/i.test(path));
  if (paths.length === 0) {
    bot.leaveOut(
      'Enterprise search',
      'config.yml',
      'Its documents are not in the project. Upload them under Knowledge.',
    );
    return undefined;
  }
  bot.write(`knowledge/${INDEX}/index.yaml`, { description: "The documents of Rasa's enterprise search." });
  for (const path of paths) {
    bot.write(`knowledge/${INDEX}/documents/${path.slice(folder.length)}`, source.text(path));
    bot.count('document');
  }
  return INDEX;
}

function writeActionServer({ endpoints }: Project, { bot, domain, called }: Around): void {
  if (called.size === 0) return;
  const { url, token, headers } = mapOf(endpoints.action_endpoint);
  const given = /^https?:\/\/[^$]+$/.test(textOf(url)) ? textOf(url) : undefined;
  const where = given ? 'action_endpoint in endpoints.yml' : "Rasa's usual address of an action server";
  if (token)
    bot.leaveOut(
      "The action server's token",
      'endpoints.yml',
      'Keys are not copied, and a secret can only be sent in a header.',
    );
  const sent = Object.entries(mapOf(headers)).map(([name, value]) => [name, literal(textOf(value))]);
  const call = webCall(
    bot,
    { url: literal(given ?? USUAL_ADDRESS), headers: Object.fromEntries(sent) },
    where,
  );
  bot.write('action-server.yaml', { ...call, timeout: 30, domain: jsonOf(domain.raw) });
  bot.need(
    'Your action server, running at the address in action-server.yaml. Only if a call to it is blocked, add it under Allowed addresses.',
  );
  for (const _ of called) bot.count('custom action');
}

function convert(source: Source, bot: NewBot): void {
  const project = readProject(source);
  const domain = readDomain(project.domains);
  const language = languageOf(project, domain);
  const responses = new Responses(
    domain,
    bot,
    domain.actions.some((name) => isCustom(name, domain)),
  );
  const training = new Training(project.nlu, language, domain.entities, bot);
  const index = writeDocuments(source, project, bot);
  const around: Around = { bot, domain, responses, training, language, index, called: new Set() };

  const stories = new Stories(project, around);
  const starts = writeFlows(project, around);
  const answered = writeMainContext(project, stories, starts, around);
  const cancelling = domain.forms.size > 0 ? stories.intents.filter((one) => training.cancelsForms(one)) : [];
  for (const [name, form] of domain.forms) {
    const stoppers = stories.stoppersOf(name);
    writeForm(name, form, { stoppers, after: stories.afterForm(name) }, around);
    for (const intent of cancelling.filter((one) => ![...stoppers, ...form.ignoredIntents].includes(one)))
      bot.leaveOut(
        `The answer to ${intent} while a form is open`,
        `Form ${name}`,
        `Words such as "cancel" only close the form. To answer them instead, add ${intent} to each question's not_intents.`,
      );
  }
  writeTests(project, starts, around);
  writeActionServer(project, around);
  responses.finish();
  if (Object.keys(responses.labels).length > 0) bot.write(`labels/${language}.yaml`, responses.labels);
  const isRetrieval = (intent: string) => training.intents.some((one) => one.startsWith(`${intent}/`));
  training.write(
    unique([...domain.intents, ...answered]).filter(
      (intent) => !isRetrieval(intent) || answered.includes(intent),
    ),
  );

  leaveOutRest(source, project, domain, bot);
  if (!languageCodeOf(language) && domain.forms.size + project.flows.size > 0)
    bot.need(
      `Labels for the forms' own messages, such as form_not_understood, which are otherwise in English.`,
    );
  const minutes = Number(domain.session.session_expiration_time);
  const vars = [...domain.slots.values()].map(({ name, initial }) => [name, initial]);
  for (const _ of vars) bot.count('slot');
  if (stories.variable) vars.push([stories.variable, null]);
  Object.assign(bot.settings, {
    language,
    intent_payloads: true,
    dialog_expiry_hours: minutes > 0 ? minutes / 60 : undefined,
    vars: vars.length > 0 ? Object.fromEntries(vars) : undefined,
  });
}

export const rasa: Importer = { format: 'rasa', title: 'Rasa', recognise: isProject, convert };
