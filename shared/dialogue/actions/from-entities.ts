import { isRecord, type Json } from '../../json';
import { builtInType, sameEntityType } from '../../nlu/entity-types';
import type { FoundEntity } from '../../nlu/understanding';
import type { Runner } from '../frame';
import { understand } from '../understand';

/** Whether an entity is of `type:role`, or of `type` with no role. */
export function isEntity({ type, role }: FoundEntity, label: string): boolean {
  const [wanted = '', wantedRole] = label.split(':');
  return sameEntityType(type, wanted) && role === (wantedRole ?? type);
}

export const setFromEntities: Runner<'set_from_entities'> = async ({ variables }, frame) => {
  const { state, message } = frame.run;
  const { entities, intent } = await understand(frame.run, frame.where);
  state.entities = {};
  const values = new Map<string, Json>();
  for (const { into, entity, intents, not_intents = [], all, as_said } of variables) {
    // An open form reads its own answers.
    const isInForm = state.forms.some(({ earlier }) => Object.hasOwn(earlier ?? {}, into));
    if (isInForm || not_intents.includes(intent ?? '') || intents?.includes(intent ?? '') === false) continue;
    const found = entities
      .filter((one) => isEntity(one, entity))
      .map(({ type, value, start, end }): Json => {
        if (as_said && builtInType(type) && end > start) return message.text?.slice(start, end) ?? value;
        return isRecord(value) && builtInType(type) === 'money' ? (value.amount ?? null) : value;
      });
    if (found.length > 0 && !values.has(into)) values.set(into, all ? found : (found.at(-1) ?? null));
  }
  for (const [name, value] of values) frame.setVariable(name, value);
  frame.note([...values.keys()].join(', ') || 'none in this message');
};
