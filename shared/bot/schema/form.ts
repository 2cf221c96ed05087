import { z } from 'zod';
import { field } from './fields';
import { modelField } from './model-fields';
import { countrySchema, nameSchema } from './names';

/** What a question can ask for, besides the bot's own entities, with the options that apply to each. */
export const answerTypes = {
  text: { label: 'Any text', takes: ['pattern', 'min_length', 'max_length', 'as_typed'] },
  name: { label: "A person's name", takes: [] },
  number: { label: 'A number', takes: ['min', 'max', 'whole'] },
  people: { label: 'A number of people', takes: ['min', 'max'] },
  date: { label: 'A day', takes: ['min', 'max', 'future'] },
  time: { label: 'A time of day', takes: ['min', 'max', 'future'] },
  datetime: { label: 'A day and a time', takes: ['min', 'max', 'future'] },
  duration: { label: 'A length of time', takes: [] },
  money: { label: 'An amount of money', takes: ['country'] },
  email: { label: 'An email address', takes: [] },
  phone: { label: 'A phone number', takes: ['country'] },
  url: { label: 'A web address', takes: [] },
  yes_no: { label: 'Yes or no', takes: [] },
  choice: { label: 'A choice', takes: ['options', 'multiple'] },
  rating: { label: 'A rating', takes: ['min', 'max'] },
  file: { label: 'A file', takes: ['accept', 'max_mb'] },
  location: { label: 'A location', takes: [] },
} as const satisfies Record<string, { label: string; takes: readonly (keyof FormField)[] }>;

export type AnswerType = keyof typeof answerTypes;

/** The keys of a field that only some types take. */
export const typeOptions = [...new Set(Object.values(answerTypes).flatMap(({ takes }) => [...takes]))];

export function isAnswerType(type: string): type is AnswerType {
  return Object.hasOwn(answerTypes, type);
}

const advanced = true;

const optionSchema = z.strictObject({
  title: field.template('Title'),
  value: field.value('Value', { help: 'What is stored. By default, the title.', advanced }).optional(),
  synonyms: field
    .oneOrMany('Also called', field.template('Word', { words: 'typed' }), { advanced })
    .optional(),
  each: field.expression('Repeat for each of', { placeholder: 'vars.rows', advanced }).optional(),
  as: field.text('Call each item', { advanced }).default('item'),
});

const limit = (label: string) =>
  field
    .numeric(label, { help: 'A number, a day such as 2027-03-19, or a time such as 19:30.', advanced })
    .optional();
const length = (label: string) => field.labelled(label, z.int().min(0), { advanced }).optional();
const tries = field
  .labelled('Tries', z.int().min(1).max(100), {
    help: 'After this many bad answers in a row, it offers to cancel or gives up. By default, 3.',
    advanced,
  })
  .optional();

export const formFieldSchema = z.strictObject({
  into: field.variable('Store in', { placeholder: 'day' }),
  type: field.reference('Type of answer', 'answer_type').default('text'),
  ask: field
    .labelled('Question', z.union([field.template('Question', { multiline: true }), field.actions('Ask')]))
    .optional(),
  options: field
    .labelled(
      'Options',
      z.union([
        z.array(z.union([field.template('Option'), optionSchema])),
        field.expression('From a list', { placeholder: 'vars.rows' }),
      ]),
      { advanced },
    )
    .optional(),
  multiple: field.flag('Several may be chosen', { advanced }).optional(),
  optional: field.flag('May be skipped').default(false),
  label: field
    .template('Label', { help: 'What visitors and Results call it. By default, its variable.', advanced })
    .optional(),
  min: limit('At least'),
  max: limit('At most'),
  whole: field.flag('Whole numbers only', { advanced }).optional(),
  future: field.flag('Not in the past', { advanced }).optional(),
  pattern: field.text('Must match', { widget: 'pattern', advanced }).optional(),
  min_length: length('Fewest characters'),
  max_length: length('Most characters'),
  as_typed: field
    .flag('Take any message as the answer', { help: 'Even a question, a greeting or "cancel".', advanced })
    .optional(),
  country: field
    .labelled('Country', countrySchema, {
      help: "For phone numbers and money. By default, the bot's.",
      advanced,
    })
    .optional(),
  accept: field.oneOrMany('Kinds of file', z.string(), { placeholder: 'image/*, .pdf', advanced }).optional(),
  max_mb: field.labelled('Largest file, in MB', z.number().positive(), { advanced }).optional(),
  prefill: field.flag('Keep a valid value that it already has', { advanced }).default(false),
  if: field.condition('Ask only if', { placeholder: 'vars.party > 6', advanced }).optional(),
  on_request: field.flag('Ask only when a custom action requests it', { advanced }).optional(),
  entities: field
    .oneOrMany('Entities that answer it', z.string(), { placeholder: 'city:origin', advanced })
    .optional(),
  intents: field
    .labelled('Intents that answer it', z.record(z.string(), z.json()), {
      help: 'Each with the value that it stands for.',
      advanced,
    })
    .optional(),
  not_intents: field
    .labelled('Intents that are never its answer', z.array(z.string()), {
      help: 'Their blocks get such a message first.',
      advanced,
    })
    .optional(),
  check: field
    .labelled(
      'Your own check',
      z.strictObject({
        test: field.condition('The answer is good if', { placeholder: 'value != 13' }),
        otherwise: field.template('Otherwise say').optional(),
      }),
      { advanced },
    )
    .optional(),
  retry: field.template('After a bad answer, say', { multiline: true, advanced }).optional(),
  tries,
});

const name = field
  .labelled('Name', nameSchema, {
    placeholder: 'booking',
    help: 'With a name, each run is a row in Results.',
  })
  .optional();

const endings = {
  confirm: field
    .template('Read back', {
      multiline: true,
      help: 'Asked last. Only a yes completes the form. {{ answers }} lists every answer.',
      placeholder: 'Book it for {{ vars.party }}?',
      advanced,
    })
    .optional(),
  on_answer: field
    .actions('After each answer', {
      help: 'Also at the start. These may change the answers; one that they empty is asked again.',
      advanced,
    })
    .optional(),
  on_cancel: field.actions('When cancelled', { advanced }).optional(),
  on_give_up: field.actions('When the tries are used up', { advanced }).optional(),
  model: modelField,
};

export const formSchema = z.strictObject({
  name,
  fields: field.labelled('Questions', z.array(formFieldSchema)).default([]),
  tries,
  ...endings,
});

export const questionSchema = formFieldSchema.extend({ name, ...endings });

export type FormField = z.output<typeof formFieldSchema>;
export type FormData = z.output<typeof formSchema>;
