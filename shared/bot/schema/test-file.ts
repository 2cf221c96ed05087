import { z } from 'zod';
import { isRecord } from '../../json';
import { type ChatEvent, eventFields, eventKinds } from '../event';
import { channels } from '../platforms/table';
import { assertionKinds, assertionNames, assertionSchema, keyOf, toolCallSchema } from './assertions';
import { field } from './fields';

/** A test that sets no clock runs at this time, which is a Monday morning. */
export const DEFAULT_NOW = '2030-01-07T09:00:00Z';

const time = z
  .string()
  .refine(
    (text) => /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(text) && !Number.isNaN(Date.parse(text)),
    `Give a time with its zone, such as ${DEFAULT_NOW}.`,
  );
const values = z.record(z.string(), z.json());
const toolCall = z.union([z.string(), toolCallSchema]);
const asking = z.strictObject({
  form: field.text('Form').nullish(),
  field: field.variable('Field', { help: 'Null during the read-back.' }).nullish(),
});

export const facetsSchema = z
  .strictObject({
    replies: field.oneOrMany('Replies', field.text('Reply', { multiline: true }), {
      help: 'The text of every reply, in order.',
    }),
    buttons: field.oneOrMany('Buttons', z.string(), { help: 'The title of every button, in order.' }),
    route: field.reference('Route', 'route', { help: 'Where the person is after the turn.' }),
    vars: field.labelled('Variables', values, { widget: 'variable', help: 'Only those named are compared.' }),
    intent: field.reference('Intent', 'intent', { help: 'Empty, or null, for none.' }).nullable(),
    entities: field.labelled('Entities', values, {
      widget: 'role',
      help: 'Values found in this message, by role.',
    }),
    status: field.text('Answer status', { help: 'Such as found_in_context.' }).nullable(),
    cites: field.oneOrMany('Cited documents', z.string(), { help: 'Others may be cited too.' }),
    tools: field.oneOrMany('Tool calls', toolCall, { help: 'Every call that agents made, in order.' }),
    by_model: field.flag('Written by a model', { help: 'Whether a model wrote an answer in this turn.' }),
    asking: field
      .labelled('Asking', z.union([field.variable('Field'), asking]), {
        help: 'The field that a form waits for, or the form and the field. Null for no open form.',
      })
      .nullable(),
    handoff: field.flag('Handed over', { help: 'Whether the bot is paused for a person after the turn.' }),
    error: field.text('Error', { help: 'The code that the turn should fail with.' }).nullable(),
  })
  .partial();

export type Facets = z.output<typeof facetsSchema>;
export type FacetName = keyof Facets;
export const facetNames = facetsSchema.keyof().options;

const expectSchema = facetsSchema.extend({
  ...Object.fromEntries(
    assertionNames.flatMap((kind) => {
      const { label, value } = assertionKinds[kind];
      return [false, true].map((negated) => [keyOf(kind, negated), field.oneOrMany(label, value).optional()]);
    }),
  ),
  checks: field
    .labelled('Checks', z.array(assertionSchema), { help: 'Assertions with a name, threshold or model.' })
    .optional(),
});

/** What the simulator's State panel can change. Variables and the user are laid over what is there. */
const stateEditsSchema = z
  .strictObject({
    route: field.reference('Route', 'route'),
    vars: field.labelled('Variables', values, { widget: 'variable' }),
    user: values,
    channel: z.enum(channels),
    locale: z.string(),
    handoff: field.flag('With a person', { help: 'True takes the conversation over; false hands it back.' }),
  })
  .partial();

const stepSchema = eventFields
  .extend({
    payload: field.labelled('Payload', eventFields.shape.payload.unwrap(), { widget: 'payload' }).optional(),
    nlu: eventFields.shape.nlu
      .unwrap()
      .extend({ intent: field.reference('Intent', 'intent').nullish() })
      .optional(),
    now: field.labelled('Clock', time, { help: 'Sets the clock from this step on.' }).optional(),
    state: field.labelled('State', stateEditsSchema, { help: 'Set before the event is sent.' }).optional(),
    expect: field.labelled('Expect', expectSchema).optional(),
  })
  .refine(
    (step) => eventKinds.some((kind) => step[kind] !== undefined),
    `A step needs one of: ${eventKinds.join(', ')}.`,
  );

export const NO_EXPECTATION = 'This test expects nothing, so it could never fail. Give a step an "expect".';

function expectsSomething({ expect = {} }: TestStep): boolean {
  return Object.values(expect).some((wanted) => !isRecord(wanted) || Object.keys(wanted).length > 0);
}

export const testSchema = z.strictObject({
  name: field.text('Name').optional(),
  description: field.text('Description', { multiline: true }).optional(),
  now: field.labelled('Clock', time, { help: 'It stands still, but for wait steps.' }).default(DEFAULT_NOW),
  seed: field.labelled('Seed', z.int(), { help: 'Fixes every random choice.' }).default(1),
  steps: field.labelled(
    'Steps',
    z.array(stepSchema).refine((steps) => steps.some(expectsSomething), NO_EXPECTATION),
  ),
});

export type Expectations = z.output<typeof expectSchema>;
export type StateEdits = z.output<typeof stateEditsSchema>;
export type TestStep = z.output<typeof stepSchema>;
export type TestData = z.output<typeof testSchema>;

export function eventOf({ now: _now, state: _state, expect: _expect, ...event }: TestStep): ChatEvent {
  return event;
}

export const testPath = (id: string): string => `tests/${id}.yaml`;
export const recordingPath = (id: string): string => `tests/recordings/${id}.json`;
