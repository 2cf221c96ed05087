import { isAnswerType } from '../../bot/schema/form';
import type { Asked } from '../../nlu/answers/types';
import { readYesNo } from '../../nlu/answers/yes-no';
import type { MessageName } from '../../nlu/languages/messages';
import { fold } from '../../text/fold';
import { understand } from '../understand';
import { answerOf, changeButtons, fieldButtons, type Meaning, NOTHING } from './buttons';
import type { Field } from './fields';
import type { Filling } from './filling';
import { readNamed, withOwnMeanings } from './read-meaning';
import { readPlace } from './read-place';
import { builtInMessages, comparable, wordsFor } from './words';

const MOST_WORDS_IN_A_BARE_REPLY = 3;
/** What the messaging apps deliver as an attachment, though nobody means it as a file. */
const NOT_FILES = ['sticker', 'contact', 'form', 'fallback', 'template', 'order', 'unsupported'];

export function countWords(text: string): number {
  return text.trim().split(/\s+/).length;
}

/** What the text says about the form's fields, by the rules of the visitor's language. */
export async function readText(filling: Filling, text: string, asked: Asked): Promise<Meaning> {
  const { frame, fields, form, clock, reader } = filling;
  const named = readNamed(filling);
  if (named) return named;
  const needsEntities = fields.some(({ type }) => !isAnswerType(type));
  const entities = needsEntities ? (await understand(frame.run, frame.where)).entities : undefined;
  const soFar = { fields, values: form.values, latest: form.latest, asked, clock, entities };
  return withOwnMeanings(filling, await reader.read(text, soFar));
}

/** The file or position that the event carries, if the field is for one. */
export function readEvent({ frame }: Filling, field: Field | undefined): Meaning | undefined {
  const { attachment, location, text } = frame.run.event;
  if (field?.type === 'file')
    return attachment && !NOT_FILES.includes(attachment.type) ? answerOf(field, attachment) : undefined;
  if (field?.type !== 'location') return undefined;
  const place = location ?? readPlace(attachment?.url ?? '') ?? readPlace(text ?? '');
  return place && answerOf(field, place);
}

/** What a message means to the form that is waiting for it. */
export async function readMessage(filling: Filling): Promise<Meaning> {
  const { form, frame, asked } = filling;
  const { command, text: whole, click } = frame.run.message;
  // A button that the question's own actions sent stands for its payload.
  const clicked = Array.isArray(asked?.data.ask) ? click?.action : undefined;
  const text = command ? command.name : (whole ?? clicked);
  const sent = readEvent(filling, asked);
  if (sent || text === undefined) return sent ?? NOTHING;
  // A new release may have taken the field away.
  const question = asked || typeof form.asked === 'string' ? form.asked : 'nothing';
  const own = readOwnWords(filling, text);
  const meaning = own ? { ...own, isOwn: true } : await readText(filling, text, question);
  if (command) return { ...NOTHING, control: meaning.control };
  if (whole === undefined && meaning.loose) return NOTHING;
  return replyToOffer(filling, text, meaning) ?? meaning;
}

/** The titles of the question's buttons, and the author's other words for them. They work in any language. */
function readOwnWords(filling: Filling, text: string): Meaning | undefined {
  const { frame, form, asked } = filling;
  const typed = comparable(text);
  if (typed === '') return undefined;
  const buttons = asked
    ? fieldButtons(filling, asked)
    : form.asked === 'change' || form.asked === 'confirm'
      ? changeButtons(filling)
      : [];
  // An option may itself be called "Cancel" or "Back".
  const button = buttons.find(({ title }) => comparable(title) === typed);
  if (button) {
    const { tick } = button.meaning;
    return asked && tick !== undefined ? answerOf(asked, [tick]) : button.meaning;
  }
  const is = (name: MessageName) => wordsFor(frame.run, name).includes(typed);
  const control = (['cancel', 'back', 'skip'] as const).find(is) ?? (is('try_again') ? 'repeat' : undefined);
  if (control) return { ...NOTHING, control };
  const reply = is('yes') || (is('no') ? false : undefined);
  if (reply === undefined) return undefined;
  if (asked?.type === 'yes_no') return answerOf(asked, reply);
  return form.asked === 'confirm' ? { ...NOTHING, confirmed: reply } : undefined;
}

/** A bare no answers "Any allergies?", but hardly "Which boat?". */
export function isOddNo({ frame: { run }, asked }: Filling, text: string): boolean {
  const isNo =
    wordsFor(run, 'no').includes(comparable(text)) ||
    (countWords(text) === 1 && readYesNo(text, run.locale) === false);
  if (!isNo || asked?.data.optional) return false;
  const sentences = fold(asked?.ask ?? '').split(/[.!,:¿]\s*/);
  return !sentences.some((sentence) => builtInMessages(run).invitesNo.test(sentence));
}

/** After "Would you like to cancel?" or the offer to go on, a bare yes or no is about that. */
function replyToOffer({ form, frame, asked }: Filling, text: string, meaning: Meaning): Meaning | undefined {
  const saysMore = (meaning.answers.length > 0 && !meaning.loose) || meaning.change || meaning.question;
  if (!form.offer || saysMore || countWords(text) > MOST_WORDS_IN_A_BARE_REPLY) return undefined;
  const { run } = frame;
  const is = (name: MessageName) => wordsFor(run, name).includes(comparable(text));
  const reply = is('yes') || (is('no') ? false : readYesNo(text, run.locale));
  if (reply === undefined || meaning.control) return undefined;
  if (form.offer === 'cancel') return { ...NOTHING, control: reply ? 'cancel' : 'repeat' };
  if (reply) return { ...NOTHING, control: 'repeat' };
  // There a no can be the answer itself, and cancelling on it would lose all the others.
  return asked?.type === 'text' || asked?.data.optional ? undefined : { ...NOTHING, control: 'cancel' };
}
