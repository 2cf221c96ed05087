import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import { ifElse } from '../branches';
import { literalData } from '../literal';
import { isOneOf } from './conditions';
import type { Form, Slot } from './domain';
import { askerOf, fieldOf } from './fields';
import { type Data, textsOf, unique, unlessEmpty } from './loose';
import { titleOf } from './responses';
import { type Around, customAction, isCustom } from './steps';

/** What the rules and stories say of a form. */
export interface FormInStories {
  /** The intents that end or pause it. */
  stoppers: string[];
  /** What follows once it is complete. */
  after: RawAction[];
}

/** The slots that a validator may ask for besides the required ones. */
function extraSlots(name: string, form: Form, around: Around): Slot[] {
  const { slots, forms } = around.domain;
  const required = [...forms.values()].flatMap((one) => one.slots);
  return [...slots.values()].filter((slot) => {
    const asker = askerOf(slot.name, name, around);
    if (form.slots.includes(slot.name) || !asker) return false;
    const inForms = slot.mappings.flatMap((mapping) => mapping.forms);
    return (
      inForms.includes(name) ||
      asker.includes(name) ||
      (inForms.length === 0 && !required.includes(slot.name))
    );
  });
}

function fromTrigger(name: string, slots: Slot[]): RawAction[] {
  return slots.flatMap((slot) =>
    slot.mappings
      .filter(
        ({ type, forms }) => type === 'from_trigger_intent' && (forms.length === 0 || forms.includes(name)),
      )
      .map(({ intents, value }) => {
        const set = { set: { [slot.name]: literalData(value) } };
        return intents.length > 0 ? ifElse(isOneOf('intent', intents), [set]) : set;
      }),
  );
}

export function writeForm(
  name: string,
  form: Form,
  { stoppers, after }: FormInStories,
  around: Around,
): void {
  const { bot, domain } = around;
  const validator = `validate_${name}`;
  const isValidated = isCustom(validator, domain);
  const slots = form.slots.flatMap((slot) => domain.slots.get(slot) ?? []);
  const field = (slot: Slot, isExtra: boolean): Data => {
    const made = fieldOf(slot, around, { form: name });
    const never = unique([...textsOf(made.not_intents), ...form.ignoredIntents, ...stoppers]);
    // A slot that nothing asks for is there for the validator to fill.
    const isUnasked = isExtra || (isValidated && !askerOf(slot.name, name, around));
    return { ...made, not_intents: unlessEmpty(never), on_request: isUnasked || undefined };
  };
  const extras = isValidated ? extraSlots(name, form, around) : [];
  const fields = [...slots.map((slot) => field(slot, false)), ...extras.map((slot) => field(slot, true))];
  const on_answer = isValidated ? [customAction(validator, around)] : undefined;
  const asking =
    fields.length > 0
      ? { form: { name: localName(name), fields, on_answer } }
      : bot.gap(`The questions of ${name}`, `Form ${name}`, 'The domain lists no slots for it.', {
          stop: true,
        });
  bot.count('form', fields.length > 0);
  bot.write(`replies/${localName(name)}.yaml`, {
    title: titleOf(name),
    do: [...fromTrigger(name, slots), asking, ...after],
  });
}
