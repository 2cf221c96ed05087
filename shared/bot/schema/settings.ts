import { z } from 'zod';
import { messagingChannels } from '../platforms/table';
import { hookFields } from './context';
import { field } from './fields';
import { limitsSchema } from './limits';
import { memorySettingsSchema } from './memory';
import { menuSchema } from './menu';
import { modelsSchema } from './models';
import { countrySchema, localeSchema, timeZoneSchema } from './names';
import { nluSettingsSchema } from './nlu';
import { webSchema } from './web';
import { widgetSchema } from './widget';

/** The version of the bot format that this release reads and writes. */
export const FORMAT = 1;

export const DEFAULT_APOLOGY = 'Sorry, something went wrong. Please try again.';

const route = (label: string) => field.reference(label, 'route');

export const settingsSchema = z.strictObject({
  format: z.literal(FORMAT).default(FORMAT),
  name: field.text('Name').default('Untitled bot'),
  description: field.text('Description', { multiline: true }).optional(),
  language: field
    .labelled('Language', localeSchema, { help: "Used when the person's is not known." })
    .default('en'),
  own_languages_only: field
    .flag('Visitors in other languages get this one', {
      help: 'Otherwise forms read and speak the language of the visitor, even if the bot does not have it.',
    })
    .default(false),
  country: field
    .labelled('Country', countrySchema, {
      help: 'For phone numbers and money that come without one.',
      placeholder: 'GB',
    })
    .optional(),
  time_zone: field
    .labelled('Time zone', timeZoneSchema, { help: 'Decides what "tomorrow" means.' })
    .default('UTC'),
  start: field.reference('Start context', 'route', { help: 'By default, main.' }).optional(),
  fall_back_to_start: field
    .flag('Fall back to the start context', {
      help: 'A message that a context does not take goes to its parents, and then to the start context.',
    })
    .default(false),
  typed_postbacks: field
    .labelled(
      "Typing a button's title counts as a click",
      z.union([z.boolean(), z.literal('until_replaced')]),
      {
        help: 'Yes holds for the next message only; until replaced, until other buttons come or one is used.',
      },
    )
    .default(false),
  careful_intents: field
    .flag('Intents with few examples need a word in common', {
      help: 'An intent with under ten examples takes no message that shares only words such as "do you" with them.',
    })
    .default(false),
  numbers_in_text: field
    .flag('Text such as 1,049.00 counts as a number in sums and comparisons')
    .default(false),
  loose_keywords: field.flag('Keywords ignore a final stop, "!" or "?"').default(false),
  cancel_waiting: field
    .flag('Visitors can stop waiting for a person', {
      help: 'Until someone has come, "cancel" ends a hand-over, and a button gets an offer to end it.',
    })
    .default(false),
  intent_payloads: field
    .flag('A payload or message such as /order{"size": "large"} names its intent', { advanced: true })
    .default(false),
  history_messages: field
    .labelled('Earlier messages that a model gets', z.int().min(0).max(100), {
      help: 'By default 10, and 20 in an answer from documents. An action can give its own number.',
    })
    .optional(),
  vars: field.labelled('Variables at the start', z.record(z.string(), z.json())).default({}),
  apology: field
    .template('Apology', { help: 'Sent in place of the replies when a turn fails.', multiline: true })
    .default(DEFAULT_APOLOGY),
  nlu: field.labelled('Understanding', nluSettingsSchema).prefault({}),
  fits: field
    .labelled('Channels that replies must fit', z.array(z.enum(messagingChannels)), {
      help: 'A reply beyond their limits gets a warning.',
    })
    .default([...messagingChannels]),
  menu: field.labelled('Menus', menuSchema).prefault({}),
  username: field
    .text('Telegram username', {
      help: 'The bot answers /command@username. By default, its name.',
      advanced: true,
    })
    .optional(),
  commands: field
    .labelled('Contexts for commands', z.record(z.string(), route('Context')), { advanced: true })
    .default({}),
  events: field
    .labelled(
      'Contexts for events',
      z.strictObject({
        membership: route('Membership').optional(),
        recurring_notification: route('Notification opt-in').optional(),
      }),
      { advanced: true },
    )
    .default({}),
  hello_story: field
    .reference('Story that opens a chat', 'story', { help: 'By default, hello.', advanced: true })
    .optional(),
  dialog_expiry_hours: field
    .labelled('Idle hours before stories are forgotten', z.number().positive(), { advanced: true })
    .default(24),
  quiet_seconds: field
    .labelled('Seconds of silence before timed messages', z.number().min(0).max(31_536_000), {
      help: 'Scheduled messages and sequences wait until the person has been silent this long.',
      advanced: true,
    })
    .default(900),
  models: field.labelled('Models', modelsSchema).default({}),
  memory: field.labelled('Memory', memorySettingsSchema).prefault({}),
  web: field.labelled('Web access', webSchema).prefault({}),
  widget: field.labelled('Web widget', widgetSchema).prefault({}),
  limits: field.labelled('Limits', limitsSchema).prefault({}),
  before_blocks: hookFields.before_blocks,
  after_blocks: hookFields.after_blocks,
});

export type Settings = z.output<typeof settingsSchema>;
