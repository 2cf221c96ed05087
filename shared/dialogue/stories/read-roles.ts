import type { Bot } from '../../bot/bot';
import { isAnswerType } from '../../bot/schema/form';
import type { Story } from '../../bot/stories';
import type { Json } from '../../json';
import type { AnswerField } from '../../nlu/answers/types';
import { hasEntityType } from '../../nlu/catalog';
import { builtInType } from '../../nlu/entity-types';
import type { FoundEntity } from '../../nlu/understanding';
import { renderField } from '../forms/fields';
import { readerFor } from '../forms/reader';
import type { Frame } from '../frame';
import type { TurnRun } from '../run';
import { dropIntent } from '../understand';
import { answersQuestion } from './entities';

type Requirement = Story['data']['require'][number];

/** Whether it is one of the forms' types that no entity has. A bot's own entity of that name wins. */
function hasFormType(bot: Bot, { type = '' }: Requirement): boolean {
  return isAnswerType(type) && !hasEntityType(bot, type);
}

function fieldOf(frame: Frame, { role, type = 'text', options, min, max }: Requirement): AnswerField {
  return renderField(frame, { into: role, type, options, min, max, optional: false, prefill: false });
}

const clockOf = ({ now, bot }: TurnRun) => ({ now, timeZone: bot.settings.time_zone });

function addEntities(run: TurnRun, found: { role: string; type: string; value: Json }[]): void {
  if (found.length === 0 || !run.understanding) return;
  const end = run.message.text?.length ?? 0;
  const others = run.understanding.entities.filter(({ role }) => !found.some((one) => one.role === role));
  const entities: FoundEntity[] = [...others, ...found.map((one) => ({ ...one, start: 0, end }))];
  run.understanding = { ...run.understanding, entities };
  run.understandingStarted = Promise.resolve(run.understanding);
}

/** Adds to the message's entities its values for the roles that have one of the forms' types. */
export async function readRoles(frame: Frame, story: Story, asked: string | null): Promise<void> {
  const { run } = frame;
  const fields = story.data.require
    .filter((one) => hasFormType(run.bot, one))
    .map((one) => fieldOf(frame, one));
  if (fields.length === 0) return;
  const field = fields.find(({ name }) => name === asked);
  const { attachment, location } = run.event;
  const sent = field?.type === 'file' ? attachment : field?.type === 'location' ? location : undefined;
  if (field && sent) return addEntities(run, [{ role: field.name, type: field.type, value: sent }]);
  const { text } = run.message;
  if (text === undefined) return;
  const { answers, question } = (await readerFor(run)).read(text, {
    fields,
    values: {},
    asked: field ? { field: field.name } : 'nothing',
    clock: clockOf(run),
  });
  const found = fields.flatMap(({ name: role, type }) => {
    const answer = answers.find((one) => one.field === role && !one.refused);
    return answer && !(type === 'text' && question) ? [{ role, type, value: answer.value }] : [];
  });
  addEntities(run, found);
}

/** Reads what only the question makes plain, such as a bare "8" for a time, as the built-in entity of its type. */
async function readBareValue(frame: Frame, requirement: Requirement, text: string): Promise<void> {
  const { run } = frame;
  const clock = clockOf(run);
  const { role, type: spelled = '' } = requirement;
  const type = builtInType(spelled);
  if (!type || !isAnswerType(type)) return;
  const field = fieldOf(frame, { ...requirement, type: isAnswerType(spelled) ? spelled : type });
  const answer = (await readerFor(run)).readOne(text, field, { clock });
  if (!answer || answer.refused) return;
  const { builtInReader } = await import('../../nlu/built-ins/reader');
  const [entity] = type === 'datetime' ? (await builtInReader('en'))(String(answer.value), clock) : [answer];
  const date = entity && 'date' in entity && entity.date && { date: entity.date };
  if (entity) addEntities(run, [{ role, type, value: entity.value, ...date }]);
}

/** A question may name a value and still be no answer, whatever intent a small bot finds in it. */
async function onlyMentionsValue(frame: Frame, story: Story): Promise<boolean> {
  const { run } = frame;
  const { bot, understanding, message, event, locale } = run;
  const { intent = null, entities = [] } = understanding ?? {};
  if (event.nlu || message.meant || entities.length === 0) return false;
  const text = message.text ?? '';
  if (intent === null && !entities.some(({ type }) => builtInType(type))) {
    const { asksAboutSomethingElse } = await import('../../nlu/entities/off-topic');
    if (asksAboutSomethingElse(text, locale, entities)) return true;
  }
  if (!(await readerFor(run)).onlyAsksAbout(text, entities)) return false;
  const { evidenceFor } = await import('../../nlu/intents/evidence');
  const isAboutStory = [intent ?? [], story.starters]
    .flat()
    .some((one) => evidenceFor(bot, locale, one, { text, spans: entities }) > 0);
  if (isAboutStory) return false;
  if (intent !== null) dropIntent(run, frame.where, 'a question about something else');
  return true;
}

/** Whether the message answers the story's question. The answer is then among its entities. */
export async function readAnswer(frame: Frame, story: Story, asked: string): Promise<boolean> {
  const { run } = frame;
  const requirement = story.data.require.find(({ role }) => role === asked);
  if (await onlyMentionsValue(frame, story)) return false;
  await readRoles(frame, story, asked);
  const { text } = run.message;
  if (requirement && text !== undefined && !answersQuestion(run, story))
    await readBareValue(frame, requirement, text);
  return answersQuestion(run, story);
}
