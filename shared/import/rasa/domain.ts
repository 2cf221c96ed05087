import type { Json } from '../../json';
import { type Data, jsonOf, listOf, mapOf, mapsOf, pairsOf, textOf, textsOf, unique } from './loose';

export interface Mapping {
  type: string;
  /** As `type` or `type:role`. */
  entity?: string;
  group?: string;
  value: Json;
  intents: string[];
  notIntents: string[];
  /** The forms that it holds in. With none, it always holds. */
  forms: string[];
  action?: string;
}

export interface Slot {
  name: string;
  type: string;
  values: Json[];
  initial: Json;
  /** Whether stories may branch on it. */
  steers: boolean;
  mappings: Mapping[];
}

export interface Form {
  slots: string[];
  ignoredIntents: string[];
}

/** The domain's files as one, with Rasa 2's mappings moved from the forms to the slots. */
export interface Domain {
  intents: string[];
  entities: string[];
  actions: string[];
  slots: Map<string, Slot>;
  forms: Map<string, Form>;
  responses: Map<string, Data[]>;
  session: Data;
  /** As an action server is sent it. */
  raw: Data;
}

/** Slots that Rasa keeps for itself. */
const OWN_SLOTS = ['requested_slot', 'session_started_metadata'];

function readMapping(data: Data, form?: string): Mapping {
  const conditions = mapsOf(data.conditions).flatMap((one) => textsOf(one.active_loop ?? one.active_flow));
  const entity = [...textsOf(data.entity), ...textsOf(data.role)].join(':');
  return {
    type: textOf(data.type),
    entity: entity || undefined,
    group: textOf(data.group) || undefined,
    value: jsonOf(data.value),
    intents: textsOf(data.intent ?? data.intent_name),
    notIntents: textsOf(data.not_intent),
    forms: form ? [form] : conditions,
    action: textOf(data.action ?? data.run_action_every_turn) || undefined,
  };
}

function readSlot(name: string, data: Data, fillsItself: boolean): Slot {
  const written = textOf(data.type)
    .replace(/^.*\.(\w+)Slot$/, '$1')
    .toLowerCase();
  const type = written === 'boolean' ? 'bool' : written;
  const byName = fillsItself && data.auto_fill !== false ? [{ type: 'from_entity', entity: name }] : [];
  return {
    name,
    type,
    values: listOf(data.values)
      .map(jsonOf)
      .filter((value) => value !== '__other__'),
    initial: jsonOf(data.initial_value),
    steers: data.influence_conversation !== false && !['any', 'unfeaturized'].includes(type),
    mappings: mapsOf(data.mappings ?? byName).map((mapping) => readMapping(mapping)),
  };
}

export function readDomain(files: Data[]): Domain {
  // The first file to define a name wins, and domain.yml comes first.
  const merged = (key: string): Data => {
    const entries = files.flatMap((file) => pairsOf(file[key]));
    const first = new Map(entries.toReversed());
    return Object.fromEntries(entries.map(([name]) => [name, first.get(name) ?? null]));
  };
  const names = (key: string) => Object.keys(merged(key)).filter(Boolean);
  const entities = names('entities');
  const storesEntities = merged('config').store_entities_as_slots !== false;
  const slots = new Map(
    Object.entries(merged('slots'))
      .filter(([name]) => !OWN_SLOTS.includes(name))
      .map(([name, data]) => [name, readSlot(name, mapOf(data), storesEntities && entities.includes(name))]),
  );
  const forms = Object.entries(merged('forms')).map(([form, given]): [string, Form] => {
    const { ignored_intents, required_slots, ...bare } = mapOf(given);
    const required = pairsOf(required_slots ?? bare);
    for (const [name, mappings] of required) {
      const slot = slots.get(name) ?? readSlot(name, {}, false);
      slot.mappings.unshift(...mapsOf(mappings).map((mapping) => readMapping(mapping, form)));
      slots.set(name, slot);
    }
    return [
      form,
      { slots: unique(required.map(([name]) => name)), ignoredIntents: textsOf(ignored_intents) },
    ];
  });
  const responses = { ...merged('templates'), ...merged('responses') };
  const variants = (given: unknown) => listOf(given).map((one) => (textOf(one) ? { text: one } : mapOf(one)));
  const [intents, actions, session] = [names('intents'), names('actions'), merged('session_config')];
  return {
    intents,
    entities,
    actions,
    slots,
    forms: new Map(forms),
    responses: new Map(Object.entries(responses).map(([name, given]) => [name, variants(given)])),
    session,
    raw: {
      intents,
      entities,
      actions,
      slots: merged('slots'),
      forms: merged('forms'),
      responses,
      session_config: session,
    },
  };
}
