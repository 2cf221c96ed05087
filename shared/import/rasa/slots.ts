import type { RawAction } from '../../bot/schema/fields';
import { builtInType } from '../../nlu/entity-types';
import { ifElse } from '../branches';
import { literalData } from '../literal';
import { isOneOf } from './conditions';
import type { Mapping, Slot } from './domain';
import { unique, unlessEmpty } from './loose';
import { type Around, customAction, isCustom } from './steps';

function whenMeant({ intents, notIntents }: Mapping, step: RawAction): RawAction {
  const test =
    intents.length > 0
      ? isOneOf('intent', intents)
      : notIntents.length > 0
        ? `not ${isOneOf('intent', notIntents)}`
        : 'text';
  return ifElse(test, [step]);
}

/** The steps that fill slots at every message. A mapping that holds in a form is part of that form's question. */
export function slotSteps(around: Around, readsEntities: boolean): RawAction[] {
  const { domain, training, bot } = around;
  const asked = new Set([...domain.forms.values()].flatMap(({ slots }) => slots));
  const mappings = [...domain.slots.values()].flatMap((slot) =>
    slot.mappings
      .filter(({ forms }) => forms.length === 0)
      .map((mapping): [Slot, Mapping] => [slot, mapping]),
  );
  const variables = mappings.flatMap(([slot, { type, entity = '', intents, notIntents }]) => {
    const [kind = ''] = entity.split(':');
    if (type !== 'from_entity') return [];
    if (!training.entities.has(kind) && !builtInType(kind))
      bot.leaveOut(
        `Finding ${kind} in a message`,
        `Slot ${slot.name}`,
        'No example marks this entity, so only a button or a question fills the slot.',
      );
    const isMoment = builtInType(kind) === 'datetime';
    // A form reads a day and a time apart, which one entity cannot.
    if (isMoment && asked.has(slot.name)) return [];
    return {
      into: slot.name,
      entity,
      one_of: slot.type === 'categorical' ? unlessEmpty(slot.values.map(String)) : undefined,
      intents: unlessEmpty(intents),
      not_intents: unlessEmpty(notIntents),
      all: slot.type === 'list' || undefined,
      words_into: isMoment && training.entities.has(kind) ? slot.name : undefined,
    };
  });
  const others = mappings.flatMap(([{ name }, mapping]) => {
    // With no intent to go by, any message would answer a form's question before it is asked.
    if (mapping.type === 'from_text' && !asked.has(name))
      return [whenMeant(mapping, { set: { [name]: '{{ text }}' } })];
    if (mapping.type === 'from_intent' && !asked.has(name))
      return [whenMeant(mapping, { set: { [name]: literalData(mapping.value) } })];
    return [];
  });
  const extractors = unique(mappings.flatMap(([, { action }]) => action ?? []));
  if (isCustom('action_validate_slot_mappings', domain)) extractors.push('action_validate_slot_mappings');
  const calls = extractors.map((name) => customAction(name, around, true));
  return [
    ...(variables.length > 0 || readsEntities ? [{ read_values: { update: true, values: variables } }] : []),
    ...others,
    ...(calls.length > 0 ? [ifElse('text', calls)] : []),
  ];
}
