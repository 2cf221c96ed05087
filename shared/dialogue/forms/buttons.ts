import type { Json } from '../../json';
import type { FormReading } from '../../nlu/answers/types';
import { hashOf } from '../../random/hash';
import { capitalised } from '../../text/wording';
import { isSame } from '../difference';
import { type Field, storedValue } from './fields';
import type { Filling } from './filling';
import { FORM_PAYLOAD } from './payload';
import { wording } from './words';

/** What a message means to a form, whether it was typed or clicked. */
export interface Meaning extends FormReading {
  /** An option to tick or untick, where several may be chosen. */
  tick?: Json;
  /** The message is the title of one of the question's buttons. */
  isOwn?: boolean;
}

export interface Button {
  title: string;
  payload: string;
  meaning: Meaning;
}

const MOST_RATINGS = 11;
/** WhatsApp numbers the options of a longer list, which would clash with a rating's own numbers. */
const MOST_RATINGS_WITH_SKIP = 9;

export const NOTHING: Meaning = { answers: [], question: false };

export function answerOf(field: Field, value: Json): Meaning {
  return { ...NOTHING, answers: [{ field: field.name, value, corrects: false, offered: false }] };
}

/**
 * The payload stands for this run and for what the button is about, so an old one can mean nothing else.
 * A chat that draws tick boxes hides the buttons that have a `kind`.
 */
function button(
  { form }: Filling,
  title: string,
  about: Json[],
  meaning: Partial<Meaning>,
  kind: '' | 'tick.' | 'done.' = '',
): Button {
  const payload = `${FORM_PAYLOAD}${kind}${form.id}.${hashOf(JSON.stringify(about)).toString(36)}`;
  return { title, payload, meaning: { ...NOTHING, ...meaning } };
}

export function controlButton(filling: Filling, name: 'cancel' | 'try_again'): Button {
  const control = name === 'cancel' ? name : 'repeat';
  return button(filling, wording(filling.frame, name), [name], { control });
}

function valuesToOffer({ frame }: Filling, { type, options = [], min, max }: Field): [string, Json][] {
  if (type === 'yes_no') return [true, false].map((value) => [wording(frame, value ? 'yes' : 'no'), value]);
  if (type !== 'rating') return options.map((option) => [option.title, storedValue(option)]);
  const length = Number(max) - Number(min) + 1;
  const ratings = length <= MOST_RATINGS ? Array.from({ length }, (_, step) => Number(min) + step) : [];
  return ratings.map((rating) => [String(rating), rating]);
}

export function fieldButtons(filling: Filling, field: Field): Button[] {
  const { frame, form } = filling;
  const { name, type } = field;
  const offered = valuesToOffer(filling, field);
  const hasSkip = field.data.optional && !(type === 'rating' && offered.length > MOST_RATINGS_WITH_SKIP);
  const skip = hasSkip ? [button(filling, wording(frame, 'skip'), [name, null], answerOf(field, null))] : [];
  if (type !== 'choice' || !field.multiple) {
    const options = offered.map(([title, value]) =>
      button(filling, title, [name, value], answerOf(field, value)),
    );
    return [...options, ...skip];
  }
  if (field.name !== filling.asked?.name) return [];
  const ticks = offered.map(([title, tick]) =>
    button(filling, isTicked(filling, tick) ? `✓ ${title}` : title, [name, tick], { tick }, 'tick.'),
  );
  if (form.ticked.length === 0) return [...ticks, ...skip];
  const chosen = offered.map(([, value]) => value).filter((value) => isTicked(filling, value));
  return [...ticks, button(filling, wording(frame, 'done'), [name], answerOf(field, chosen), 'done.')];
}

export function isTicked({ form }: Filling, value: Json): boolean {
  return form.ticked.some((ticked) => isSame(ticked, value));
}

/** They hold for these values alone, so a yes to an earlier read-back completes nothing. */
export function confirmButtons(filling: Filling): Button[] {
  const values = filling.fields.map(({ name }) => filling.valueOf(name) ?? null);
  return [true, false].map((confirmed) =>
    button(filling, wording(filling.frame, confirmed ? 'yes' : 'no'), [confirmed, values], { confirmed }),
  );
}

export function changeButtons(filling: Filling): Button[] {
  return filling.fields.map(({ name, label }) =>
    button(filling, capitalised(label), [null, name], { change: name }),
  );
}

/** The button that sent this payload, if it still means something. An earlier question's corrects its own field. */
export function findButton(filling: Filling, payload: string): Button | undefined {
  const { asked } = filling.form;
  return [
    ...filling.fields.flatMap((field) => fieldButtons(filling, field)),
    ...(asked === 'confirm' || asked === 'change' ? confirmButtons(filling) : []),
    ...changeButtons(filling),
    controlButton(filling, 'cancel'),
    controlButton(filling, 'try_again'),
  ].find((candidate) => candidate.payload === payload);
}
