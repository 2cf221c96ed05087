import { z } from 'zod';
import { counted } from '../../text/wording';
import { checkSchema } from '../schema/answer-check';
import { asList, field } from '../schema/fields';
import {
  fixerFields,
  httpFields,
  modelField,
  responseFieldsSchema,
  scriptFields,
  typeField,
} from '../schema/model-fields';
import { reasoningEffortSchema, structuredModeSchema } from '../schema/models';
import { type RetrySettings, retrySettingsSchema } from '../schema/retries';
import { defineAction } from './define';

const advanced = true;

const onError = field
  .actions('If it fails', { advanced, help: 'These can read error.message. With none, the bot apologises.' })
  .optional();

const instructions = field
  .internal('Instructions', { multiline: true, placeholder: 'Who the model is, and how to answer' })
  .optional();
const message = (label: string, extras = {}) =>
  field
    .internal(label, { multiline: true, placeholder: "By default, the visitor's message", ...extras })
    .optional();

const storedPrompt = (extras = {}) =>
  field.reference('Stored prompt', 'prompt', { placeholder: 'None', ...extras }).optional();

/** How every model action says what to ask, of whom, and what the answer must pass. */
const asking = {
  prompt: storedPrompt({ advanced }),
  with: field.values('Variables for the prompt', { advanced }).optional(),
  history: field.labelled('Earlier messages to include', z.int().min(0).max(20), { advanced }).optional(),
  images: field.labelled('Images', z.array(field.internal('URL')), { advanced }).optional(),
  model: modelField,
  temperature: field.labelled('Temperature', z.number().min(0).max(2), { advanced }).optional(),
  max_tokens: field.labelled('Longest reply, in tokens', z.int().positive(), { advanced }).optional(),
  reasoning_effort: field.labelled('Reasoning effort', reasoningEffortSchema, { advanced }).optional(),
  checks: field
    .labelled('Checks', z.array(checkSchema), {
      advanced,
      help: 'An answer that fails one goes back to the model with feedback.',
    })
    .default([]),
  retry: field.labelled('Retry settings', retrySettingsSchema, { advanced }).optional(),
  on_error: onError,
};

const askingSchema = z.object({ system: instructions, message: message('Message'), ...asking });
export type AskingOptions = Omit<z.output<typeof askingSchema>, 'retry'> & { retry?: Partial<RetrySettings> };

const answering = {
  into: field
    .variable('Store in', { advanced, help: 'A stored answer is not sent, unless you say so below.' })
    .optional(),
  say: field.flag('Send the stored answer too', { advanced }).default(false),
};

const mode = field
  .labelled('Send the type as', structuredModeSchema, { advanced, help: "By default, the model's setting." })
  .optional();

const agentFields = {
  tools: field
    .labelled('Tools', z.array(field.reference('Tool', 'tool')), { placeholder: 'Pick its tools' })
    .default([]),
  system: instructions,
  message: message('Message', { advanced }),
  max_steps: field.labelled('Most steps', z.int().min(1).max(50), { advanced }).default(8),
  max_total_tokens: field.labelled('Most tokens in all', z.int().positive(), { advanced }).default(100_000),
  yes: field.template('Button to allow a tool', { advanced }).default('Yes'),
  no: field.template('Button to refuse a tool', { advanced }).default('No'),
  ...answering,
  on_answer: field
    .actions('Once it has answered', {
      advanced,
      help: 'Unlike the actions after the agent, these wait while a tool needs a yes.',
    })
    .optional(),
  ...asking,
};

const shortTask = (
  { prompt, message, system }: Pick<AskingOptions, 'prompt' | 'message' | 'system'>,
  otherwise: string,
) => (prompt ? `with ${prompt}` : (message ?? system ?? otherwise).trim().split('\n')[0]);

export const modelActions = {
  assistant: defineAction({
    group: 'model',
    answersMessage: true,
    label: 'Assistant',
    description: 'Answers in its own words, from your instructions, documents and tools, with citations.',
    schema: z.strictObject({
      index: field
        .oneOrMany('Documents', field.reference('Index', 'index'), { help: 'Searched for every message.' })
        .default([]),
      ...agentFields,
    }),
    summarize({ index, tools }) {
      const parts = [...asList(index), ...(tools.length > 0 ? [counted(tools.length, 'tool')] : [])];
      return parts.length > 0 ? `Assistant using ${parts.join(', ')}` : 'Assistant';
    },
  }),
  generate: defineAction({
    group: 'model',
    answersMessage: true,
    label: 'Generate a reply',
    description: 'Asks a language model, and streams its answer or stores it.',
    schema: z.strictObject({
      system: instructions,
      message: message('Message'),
      ...answering,
      ...asking,
      prompt: storedPrompt(),
    }),
    short: 'message',
    summarize: (options) => `Generate ${options.prompt ? '' : 'from: '}${shortTask(options, 'the message')}`,
  }),
  classify: defineAction({
    group: 'model',
    label: 'Classify',
    description: 'Has a model pick one of your labels, and runs the actions of that label.',
    schema: z.strictObject({
      labels: field
        .labelled(
          'Labels',
          z.record(
            z.string(),
            z.strictObject({
              description: field.text('Means').optional(),
              do: field.actions('Do').default([]),
            }),
          ),
        )
        .default({}),
      otherwise: field
        .actions('If none fits', { help: 'With no actions here, the model must pick one.' })
        .optional(),
      message: message('Text to classify', { advanced }),
      system: field.internal('Instructions', { multiline: true, advanced }).optional(),
      into: field.variable('Store the label in', { advanced }).optional(),
      mode,
      ...asking,
    }),
    summarize: ({ labels }) => `Classify as ${Object.keys(labels).join(', ') || 'a label'}`,
  }),
  extract: defineAction({
    group: 'model',
    label: 'Extract data',
    description: 'Has a model read typed data out of a text, into variables.',
    schema: z.strictObject({
      schema: typeField('Fields').default({ type: 'object' }),
      into: field
        .variable('Store in', { help: 'Left empty, each field goes to the variable of its name.' })
        .optional(),
      on_nothing: field.actions('If there is nothing to extract').optional(),
      message: message('Text to read', { advanced }),
      system: field.internal('Instructions', { multiline: true, advanced }).optional(),
      mode,
      ...asking,
    }),
    summarize: ({ schema, into }) =>
      `Extract ${into ?? (Object.keys(schema.properties ?? {}).join(', ') || 'data')}`,
  }),
  agent: defineAction({
    group: 'model',
    answersMessage: true,
    label: 'Agent',
    description: 'Lets a model use tools until it can answer, with citations.',
    schema: z.strictObject(agentFields),
    short: 'tools',
    summarize: ({ tools }) => `Agent with ${counted(tools.length, 'tool')}`,
  }),
  script: defineAction({
    group: 'model',
    label: 'Run a script',
    description: 'Runs JavaScript in a sandbox. It reads what templates read, and may change vars.',
    schema: z.strictObject({
      ...scriptFields,
      into: field.variable('Store the result in').optional(),
      with: field.values('More variables', { advanced }).optional(),
      on_error: onError,
    }),
    short: 'code',
    summarize: ({ into }) => (into ? `Run a script for ${into}` : 'Run a script'),
  }),
  code_fixer: defineAction({
    group: 'model',
    label: 'Write and run code',
    description: 'Has a model write JavaScript, and mend it until it runs and passes your tests.',
    schema: z.strictObject({
      message: message('Task'),
      inputs: field.values('Inputs', { help: "The code's variables." }).optional(),
      ...fixerFields,
      into: field.variable('Store the result in').default('result'),
      system: field.internal('Instructions', { multiline: true, advanced }).optional(),
      ...asking,
      retry: field
        .labelled('Retry settings', retrySettingsSchema.omit({ max_retries: true }), { advanced })
        .optional(),
    }),
    short: 'message',
    summarize: (options) => `Write code ${options.prompt ? '' : 'for: '}${shortTask(options, 'the message')}`,
  }),
  http: defineAction({
    group: 'model',
    label: 'Call a web service',
    description: 'Sends an HTTP request and stores the response.',
    schema: z.strictObject({
      ...httpFields,
      answers: field
        .labelled("Send a form's answers", z.union([z.boolean(), z.string()]), {
          help: 'True for the form before this step, or the name of any form.',
        })
        .optional(),
      into: field.variable('Store the response in').default('response'),
      response_fields: field
        .labelled('Fields of the response', responseFieldsSchema, {
          help: 'What the last test request found. The studio offers them as variables.',
        })
        .optional(),
      on_error: field
        .actions('If it fails', {
          help: 'These can read error.status and error.message. With none, the bot apologises.',
        })
        .optional(),
    }),
    short: 'url',
    summarize: ({ method, body, answers, url }) =>
      `${method ?? (body === undefined && !answers ? 'GET' : 'POST')} ${url}`,
  }),
};
