import { readIntentPayload } from '../../bot/intent-payload';
import type { RawAction } from '../../bot/schema/fields';
import { isAnswerType } from '../../bot/schema/form';
import type { Json } from '../../json';
import { builtInType } from '../../nlu/entity-types';
import { languageCodeOf } from '../../nlu/languages/codes';
import { literal } from '../literal';
import { readableName } from '../names';
import type { Mapping, Slot } from './domain';
import { type Data, mapOf, textOf, unique, unlessEmpty } from './loose';
import { buttonsOf, titleOf } from './responses';
import { type Around, customAction, isCustom } from './steps';

/** The type that a slot's or an entity's name gives away. */
const BY_NAME: [RegExp, string][] = [
  [/(^|_)e_?mail(_address|_id)?$/, 'email'],
  [/(^|_)(tele)?phone(_n(umber|o|um))?$|^mobile(_number)?$/, 'phone'],
  [
    /^((user|customer|full|first|last|person|guest|client|patient|contact)_?)?name$|^(surname|person|per)$/,
    'name',
  ],
  [/^(url|website)$/, 'url'],
  [/^(num|number|no)_(of_)?(people|persons|guests)$|^party_size$/, 'people'],
  [/^amount(_of_money)?$|^(number|age|quantity)$/, 'number'],
  [/(^|_)date$|^date_of_/, 'date'],
  [/(^|_)time$/, 'time'],
];

const typeByName = (name: string) => BY_NAME.find(([pattern]) => pattern.test(readableName(name)))?.[1];

/** The name of the response or custom action that asks for a slot, in the order that Rasa looks. */
export function askerOf(
  slot: string,
  form: string | undefined,
  { domain }: Around,
  custom = true,
): string | undefined {
  const endings = form ? [`${form}_${slot}`, slot] : [slot];
  return endings
    .flatMap((ending) => [`action_ask_${ending}`, `utter_ask_${ending}`])
    .find((name) => domain.responses.has(name) || (custom && isCustom(name, domain)));
}

function askOf(slot: string, form: string | undefined, around: Around, given?: string): RawAction {
  const { responses } = around;
  const name = given ?? askerOf(slot, form, around);
  const entity = around.domain.slots.get(slot)?.mappings[0]?.entity?.split(':')[0];
  // The form's own words for a question that has none are in its seven languages only.
  const bare = languageCodeOf(around.language) ? undefined : [{ say: literal(`${entity ?? slot}?`) }];
  if (!name) return bare ?? literal(`${titleOf(slot)}?`);
  if (!responses.has(name)) {
    const spare = askerOf(slot, form, around, false);
    const call = customAction(name, around, true);
    const on_error = spare ? responses.steps(spare) : bare;
    return [on_error ? { custom_action: { name, on_error } } : call];
  }
  const steps = responses.steps(name);
  return steps.length === 1 && mapOf(steps[0]).say ? mapOf(steps[0]).say : steps;
}

/** The values that the question's buttons give the slot. */
function offered(slot: Slot, mappings: Mapping[], buttons: Data[]): { title: string; value: Json }[] {
  return buttons.flatMap(({ title, payload }) => {
    const named = readIntentPayload(textOf(payload).replace(/([{}])\1/g, '$1'));
    const keys = [slot.name, ...mappings.flatMap(({ entity }) => entity ?? [])];
    const value =
      keys.map((key) => named?.values[key]).find((one) => one !== undefined) ??
      mappings.find(({ type, intents }) => type === 'from_intent' && intents.includes(named?.intent ?? ''))
        ?.value;
    return value === undefined ? [] : { title: textOf(title), value };
  });
}

function choice(values: Json[], titled: { title: string; value: Json }[]): Data {
  const options = unique([...values, ...titled.map(({ value }) => value)]).map((value) => {
    const words = String(value).replaceAll('_', ' ');
    const title = titled.find((one) => String(one.value) === String(value))?.title ?? words;
    if (title === value) return literal(title);
    const synonyms = title.toLowerCase() === words.toLowerCase() ? undefined : literal(words);
    return { title: literal(title), value: typeof value === 'string' ? literal(value) : value, synonyms };
  });
  return { type: 'choice', options };
}

function typeOf(slot: Slot, mappings: Mapping[], buttons: Data[], { training, language }: Around): Data {
  const of = (type: string) => mappings.filter((mapping) => mapping.type === type);
  const entities = of('from_entity').flatMap(({ entity }) => entity?.split(':')[0] ?? []);
  const takesText = of('from_text').length > 0;
  const titled = offered(slot, mappings, buttons);
  const meant = of('from_intent').map(({ value }) => value);
  const isByIntent = entities.length === 0 && meant.length > 0 && !takesText;
  if (
    (slot.type === 'bool' && !takesText && entities.length === 0) ||
    (isByIntent && meant.every((value) => typeof value === 'boolean'))
  )
    return { type: 'yes_no' };
  if (isByIntent) return choice(meant, titled);
  const own = entities.find((entity) => training.entities.has(entity));
  if (slot.type === 'categorical' && slot.values.length > 0 && !takesText) return choice(slot.values, titled);

  const guessed = [slot.name, ...entities].map(typeByName).find(Boolean);
  // Duckling's `time` is any moment, and most often a day.
  const named =
    guessed === 'time' && entities.includes('time') && !own && slot.name === 'time' ? 'date' : guessed;
  // Words for dates, names and numbers are read in some languages only.
  const isRead = languageCodeOf(language) !== undefined || named === 'email' || named === 'url';
  // Where any text will do, only a type that the visitor would give anyway is asked for.
  const isWanted = !takesText || entities.length > 0 || named === 'email' || named === 'name';
  if (named && isRead && isWanted && !(takesText && own && named === 'number')) return { type: named };
  if (slot.type === 'float' && (!own || builtInType(own))) return { type: 'number' };
  if (takesText) return {};
  const builtIn = entities.map(builtInType).find((type) => type && isAnswerType(type));
  if (builtIn && isRead) return { type: builtIn === 'money' ? 'number' : builtIn };
  if (own && !builtInType(own) && !isAnswerType(own)) return { type: own };
  return titled.length > 1 && entities.length > 0 ? choice([], titled) : {};
}

/** The question for a slot, in a form or, with no form, in a flow. */
export function fieldOf(
  slot: Slot,
  around: Around,
  { form, utter }: { form?: string; utter?: string },
): Data {
  const mappings = slot.mappings.filter(({ forms }) => !form || forms.length === 0 || forms.includes(form));
  const asker = utter ?? askerOf(slot.name, form, around, false);
  const buttons = buttonsOf(around.domain.responses.get(asker ?? '')?.[0] ?? {});
  const { type, options } = typeOf(slot, mappings, buttons, around);
  const entities = unique(mappings.flatMap(({ type, entity }) => (type === 'from_entity' && entity) || []));
  // The form's own readers do better with dates and numbers, and know an entity that is the field's type.
  const others = entities.filter(
    (entity) => entity !== type && (entity !== slot.name || !builtInType(entity)),
  );
  const isTold = (entity: string) => !type || !builtInType(entity.split(':')[0] ?? '') || type === 'number';
  const intents = mappings
    .filter(({ type }) => type === 'from_intent')
    .flatMap(({ intents, value }) => intents.map((intent) => [intent, value]));
  const isTriggered = mappings.some(({ type }) => type === 'from_trigger_intent');
  return {
    into: slot.name,
    type,
    ask: askOf(slot.name, form, around, utter),
    options,
    multiple: (type === 'choice' && slot.type === 'list') || undefined,
    // A yes from an earlier run must not confirm this one.
    prefill: form && intents.length > 0 && entities.length === 0 && !isTriggered ? undefined : true,
    entities: unlessEmpty(others.filter((entity) => isTold(entity) && builtInType(entity) !== 'money')),
    intents: intents.length > 0 ? Object.fromEntries(intents) : undefined,
    not_intents: unlessEmpty(
      unique(mappings.flatMap(({ type, notIntents }) => (type === 'from_text' ? notIntents : []))),
    ),
  };
}
