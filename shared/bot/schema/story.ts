import { z } from 'zod';
import { field } from './fields';
import { formFieldSchema } from './form';
import { nameSchema } from './names';

const intent = field.reference('Intent', 'intent');
const intents = (label: string, help: string) => field.labelled(label, z.array(intent), { help }).default([]);

const requirementSchema = z.strictObject({
  role: field.text('Role', {
    widget: 'role',
    placeholder: 'destination',
    help: 'What the value is for. Read it as entities.<role>.',
  }),
  type: field
    .reference('Type', 'entity', { help: 'By default, the type that the examples give this role.' })
    .optional(),
  ...formFieldSchema.pick({ options: true, min: true, max: true }).shape,
  ask: field.actions('Ask').default([]),
});

export const stepSchema = z.strictObject({
  name: field.labelled('Name', nameSchema),
  intent: intent.optional(),
  starters: intents('Also selected by', 'Other intents that select this step.'),
  secondary: intents('Stays on', 'Intents that keep this step current without selecting it.'),
  entity: field
    .labelled(
      'Selected by an entity',
      z.strictObject({ role: field.text('Role', { widget: 'role' }), value: field.text('Value').optional() }),
    )
    .optional(),
  do: field.actions('Do').default([]),
  get steps(): z.ZodOptional<z.ZodArray<typeof stepSchema>> {
    return z.array(stepSchema).optional();
  },
});

export const storySchema = z.strictObject({
  description: field.text('Description', { multiline: true }).optional(),
  intent: field.reference('Main intent', 'intent', { help: "By default, the story's name." }).optional(),
  starters: intents('Also started by', 'Other intents that start this story.'),
  secondary: intents('Stays on', 'Intents that belong to this story only once it has started.'),
  order: field
    .labelled('Order', z.int(), {
      help: 'When stories share an intent, the lowest wins.',
      advanced: true,
    })
    .default(0),
  ask_again: field.flag('Ask once more before being left', { advanced: true }).default(false),
  preconditions: field
    .actions('First', { help: 'Runs on every turn, before the required entities.' })
    .default([]),
  require: field.labelled('Required entities', z.array(requirementSchema)).default([]),
  steps: field.labelled('Steps', z.array(stepSchema)).default([]),
  do: field.actions('Answer').default([]),
});

export type StoryData = z.output<typeof storySchema>;
export type StepData = z.output<typeof stepSchema>;
