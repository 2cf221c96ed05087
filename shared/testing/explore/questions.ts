import { readAction } from '../../bot/actions/table';
import { findBookmark } from '../../bot/bookmark';
import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import type { FormField } from '../../bot/schema/form';
import { storiesOf } from '../../bot/stories';
import { withoutVars } from '../../bot/variable-name';
import { isSame } from '../../dialogue/difference';
import { nameOf } from '../../dialogue/forms/fields';
import { askedField, isBehindForm, type OpenForm } from '../../dialogue/forms/state';
import type { RecordedTurn } from '../../dialogue/recorded-turn';
import { type JsonObject, ownValue } from '../../json';
import { typeOfRole } from '../../nlu/catalog';
import { placeKey } from '../tally';
import { actionsRun } from './chat';

/** A field of a form, or a role that a story requires. */
export type Slot = Partial<FormField> & { name: string; type: string; place: Place };

/** What a form or a story is waiting for. */
export interface Question {
  /** The same wherever a visitor meets this question. */
  id: string;
  place: Place;
  /** Undefined at a form's read-back. */
  slot: Slot | undefined;
  slots: Slot[];
  /** The answers so far. */
  values: JsonObject;
  /** Undefined in a story. */
  form?: OpenForm;
  /** Whether a rule of the author's may refuse an answer that fits the type. */
  isGuarded: boolean;
}

function formQuestion(bot: Bot, form: OpenForm): Question | undefined {
  const found = findBookmark(bot, form.spot.bookmark);
  const action = readAction(found?.raw);
  if (!found || (action?.kind !== 'form' && action?.kind !== 'question')) return undefined;
  const slotOf = (field: FormField, place: Place): Slot => ({ ...field, name: nameOf(field), place });
  const slots =
    action.kind === 'form'
      ? action.options.fields.map((field, at) => slotOf(field, within(found.place, 'form', 'fields', at)))
      : [slotOf(action.options, found.place)];
  const slot = slots.find(({ name }) => name === askedField(form));
  const place = slot?.place ?? within(found.place, action.kind, 'confirm');
  const isGuarded = slot?.check !== undefined || slot?.pattern !== undefined;
  return { id: placeKey(place), place, slot, slots, values: form.values, form, isGuarded };
}

function rolesIn({ after }: RecordedTurn): JsonObject {
  return Object.fromEntries(Object.entries(after.entities).map(([role, { value }]) => [role, value]));
}

function storyQuestion(bot: Bot, recorded: RecordedTurn): Question | undefined {
  const { story: progress, beforeAsk } = recorded.after;
  const story = storiesOf(bot).find(({ name }) => name === progress?.name);
  if (!story || beforeAsk) return undefined;
  const slots = story.data.require.map(({ role, type, ...rules }, at) => ({
    ...rules,
    name: role,
    type: (type || typeOfRole(bot, role)).replace(/:.*/, ''),
    place: within(story.place, 'require', at),
  }));
  const slot = slots.find(({ name }) => name === progress?.asked);
  const isGuarded = story.data.preconditions.length > 0;
  return (
    slot && { id: placeKey(slot.place), place: slot.place, slot, slots, values: rolesIn(recorded), isGuarded }
  );
}

export function questionAfter(bot: Bot, recorded: RecordedTurn): Question | undefined {
  const { after } = recorded;
  const form = after.forms.at(-1);
  if (after.handoff) return undefined;
  return form && isBehindForm(after) ? formQuestion(bot, form) : storyQuestion(bot, recorded);
}

/** The answers as a turn left them. One that later steps may have changed is left out. */
export function valuesAfter(bot: Bot, { form, slots }: Question, recorded: RecordedTurn): JsonObject {
  if (!form) return rolesIn(recorded);
  const { after, turn } = recorded;
  const run = [...after.forms, ...(turn.forms ?? [])].find(({ id }) => id === form.id);
  if (run) return run.values;
  const actions = actionsRun(bot, recorded);
  const isRewritten = (name: string) =>
    actions.some(({ kind, options }) =>
      kind === 'set'
        ? Object.keys(options.values).some((key) => withoutVars(key) === name)
        : kind === 'script' || ('into' in options && options.into === name),
    );
  return Object.fromEntries(
    slots.flatMap(({ name }) => {
      const value = ownValue(after.vars, name);
      const isRestored = isSame(form.earlier?.[name]?.[0], value);
      return value === undefined || isRestored || isRewritten(name) ? [] : [[name, value]];
    }),
  );
}
