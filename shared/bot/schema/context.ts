import { z } from 'zod';
import { field } from './fields';
import { nameSchema } from './names';

export const hookFields = {
  on_enter: field.actions('On entering', { help: 'The person has just been moved here.' }).optional(),
  before_blocks: field
    .actions('Before blocks', { help: 'A message is about to be matched here.' })
    .optional(),
  after_blocks: field.actions('After blocks', { help: 'A message has been handled here.' }).optional(),
  on_delegate: field
    .actions('On being passed a message', { help: 'Another context passed a message on.' })
    .optional(),
  before_delegate: field
    .actions('Before passing a message on', { help: 'Halt here to keep the message.' })
    .optional(),
  on_exit: field
    .actions('On leaving', { help: 'Not run on a move to a sub-context. Halt here to stay.' })
    .optional(),
  before_exit: field
    .actions('Before leaving for good', {
      help: 'The top-level context is about to change. Halt here to stay.',
    })
    .optional(),
};

export type HookName = keyof typeof hookFields;
export const hookNames = Object.keys(hookFields) as HookName[];

export const blockSchema = z.strictObject({
  when: field.labelled('When', z.unknown(), { widget: 'trigger' }).optional(),
  deep: field.flag('Also applies in sub-contexts', { advanced: true }).default(false),
  during: field
    .labelled('Only during these topics', z.array(z.string()), {
      help: 'All must be open. It then comes before a block that names none.',
      advanced: true,
    })
    .optional(),
  priority: field
    .labelled('Priority', z.int(), { help: 'Of two blocks that fit, the higher wins.', advanced: true })
    .optional(),
  do: field.actions('Do').default([]),
});

export const sequenceStepSchema = z.strictObject({
  after: field.labelled('After', z.union([z.number(), z.string()]), {
    widget: 'duration',
    placeholder: '20 min',
    help: 'Counted from the start of the sequence.',
  }),
  do: field.actions('Do').default([]),
});

const ownFields = z.strictObject({
  description: field.text('Description', { multiline: true }).optional(),
  intents_first: field.flag('Try intents before "any number" and "any text"').default(false),
  ...hookFields,
  blocks: field.labelled('Blocks', z.array(blockSchema)).default([]),
  sequences: field.labelled('Sequences', z.record(nameSchema, z.array(sequenceStepSchema))).optional(),
});

export interface ContextData extends z.output<typeof ownFields> {
  contexts?: Record<string, ContextData>;
}

export const contextSchema: z.ZodType<ContextData> = ownFields.extend({
  contexts: z
    .record(
      nameSchema,
      z.lazy(() => contextSchema),
    )
    .optional(),
});

/** A reply script: a list of actions, alone or under `do`. */
export const scriptSchema = z.union([
  field.actions('Do'),
  z.strictObject({
    title: field.text('Title', { help: 'Its name on the canvas. Visitors do not see it.' }).optional(),
    description: field.text('Description').optional(),
    do: field.actions('Do').default([]),
  }),
]);
