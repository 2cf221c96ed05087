import type { RawAction } from '../../bot/schema/fields';
import { placeOf } from './agent';
import { formOf } from './form';
import type { Slot } from './parameters';
import { bareAliases } from './phrases';
import { responsesOf } from './responses';
import type { Scene } from './scene';

/** The slots that a whole message can be the value of: in a context, an intent may be taught "Ana" or "42" alone. */
export function bareSlots({ intent, parameters }: Scene): Slot[] {
  const aliases = bareAliases(intent);
  return intent.contexts.length > 0
    ? parameters.slots.filter(({ parameter }) => aliases.includes(parameter.name))
    : [];
}

function topicsOf({ intent, agent, parameters }: Scene): RawAction[] {
  const ends =
    intent.endInteraction || agent.settings.googleAssistant.endIntentIds.includes(intent.id || '-');
  const lifespans = intent.affectedContexts.map(
    ({ name, lifespan }) => [name.toLowerCase(), Math.max(0, Math.round(lifespan))] as const,
  );
  const open = ends || lifespans.length === 0 ? undefined : Object.fromEntries(lifespans);
  const close_others = ends || intent.resetContexts || undefined;
  const isRead = agent.intents.some(
    (other) => other.webhookUsed || /#[^\s"]+\./.test(JSON.stringify([other.messages, other.parameters])),
  );
  const readsWords = agent.intents.some(
    (other) =>
      other.webhookUsed || /#[^\s"]+\.original/.test(JSON.stringify([other.messages, other.parameters])),
  );
  const hasTopics = open !== undefined || intent.contexts.length > 0;
  const values = isRead && hasTopics && !ends ? parameters.values(readsWords) : undefined;
  return open || close_others || values ? [{ topics: { open, values, close_others } }] : [];
}

function answerOf(scene: Scene): RawAction[] {
  const { intent, agent, bot, parameters } = scene;
  const responses = responsesOf(scene);
  const where = placeOf(intent);
  if (intent.webhookForSlotFilling)
    bot.leaveOut(
      'Calls to the webhook during slot filling',
      where,
      'It is called once, when the form is complete.',
    );
  if (intent.webhookUsed && agent.settings.webhook.available) {
    const otherwise = responses.length > 0 ? responses : undefined;
    const call = {
      intent: intent.name,
      action: intent.action || undefined,
      parameters: parameters.values(),
      otherwise,
    };
    return [{ webhook: call }];
  }
  if (responses.some((action) => !Object.hasOwn(action ?? {}, 'gap')) || intent.liveAgentHandoff)
    return responses;
  return [
    ...responses,
    bot.gap('A response', where, 'The intent has none that can be shown, and calls no webhook.'),
  ];
}

function valuesToRead(scene: Scene): RawAction[] {
  const { parameters } = scene;
  const whole = bareSlots(scene).find(({ type }) => type.isOpen);
  const fallbacks = parameters.slots.map((slot) =>
    slot === whole ? '{{ text }}' : parameters.fallback(slot),
  );
  const values = parameters.slots.map((slot, at) => {
    const { value, dataType, isList } = slot.parameter;
    const isFixed = dataType === '' || (value.trim() !== '' && !/^[$#]/.test(value) && !slot.isRequired);
    const takesAll = slot === whole && dataType === '@sys.any' && parameters.slots.length === 1;
    return {
      into: slot.variable,
      entity: isFixed || takesAll ? undefined : slot.label,
      all: (isList && !slot.part) || undefined,
      default: fallbacks[at],
      words_into: parameters.originals.get(slot.variable),
    };
  });
  return values.length > 0 ? [{ read_values: values }] : [];
}

/** What an intent does, in Dialogflow's order: parameters, slot filling, contexts, and the answer. */
export function stepsOf(scene: Scene): RawAction[] {
  const { intent, parameters, bot } = scene;
  const rest = [...formOf(scene), ...topicsOf(scene), ...answerOf(scene)];
  // Only now is it known whose own words the texts print.
  const read = valuesToRead(scene);
  for (const { isRequired, variable, parameter, type } of parameters.slots)
    if (isRequired && !type.isOpen && parameters.originals.has(variable))
      bot.leaveOut(
        `$${parameter.name}.original of an answer to its prompt`,
        placeOf(intent),
        "It is then the value, and not the visitor's own words.",
      );
  for (const reference of parameters.unknown)
    bot.leaveOut(
      `A value for ${reference}`,
      placeOf(intent),
      'The intent has no such parameter, so this stays as text.',
    );
  if (/\$sys\.func\./.test(JSON.stringify(intent.messages)))
    bot.leaveOut('System functions', placeOf(intent), 'Write them as template expressions.');
  return [...read, ...rest, ...(intent.liveAgentHandoff ? [{ handoff: {} }] : [])];
}
