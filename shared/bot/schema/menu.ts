import { z } from 'zod';
import { field } from './fields';

const payload = field
  .text('Payload', {
    widget: 'payload',
    help: 'An action, or context/action. Without one, the title is sent.',
  })
  .optional();

const title = field.text('Title', { words: 'shown' });

const command = z.strictObject({
  name: field.labelled(
    'Command',
    z.string().regex(/^\/?\w{0,32}$/, 'Use at most 32 letters from a to z, digits or _.'),
    { placeholder: 'help' },
  ),
  description: field.text('Description').default(''),
});

/** What a messaging app shows around the chat. The texts are plain, since no turn renders them. */
export const menuSchema = z.strictObject({
  greeting: field
    .text('Greeting', {
      help: 'Shown before the first message, on Telegram and in the widget.',
      multiline: true,
      words: 'shown',
    })
    .optional(),
  commands: field
    .labelled('Commands', z.array(command), {
      help: 'Listed when someone types /, on Telegram and WhatsApp.',
    })
    .default([]),
  ice_breakers: field
    .labelled('Ice breakers', z.array(z.strictObject({ title, payload })), {
      help: 'First messages to choose from, on Messenger and WhatsApp.',
    })
    .default([]),
  items: field
    .labelled(
      'Menu items',
      z.array(
        z.strictObject({
          title,
          payload,
          url: field.text('Opens a link', { advanced: true }).optional(),
        }),
      ),
      { help: 'Always at hand, on Messenger and in the web widget.' },
    )
    .default([]),
  get_started: field
    .text('Payload of Get Started', {
      widget: 'payload',
      help: "Messenger's first button. By default, get_started, which runs the hello story or the welcome.",
      advanced: true,
    })
    .optional(),
});

export type Menu = z.output<typeof menuSchema>;

/** The payloads that anyone may send at any time, because a menu lists them. */
export function menuPayloads({ menu }: { menu: Menu }): string[] {
  const listed = [...menu.items, ...menu.ice_breakers].map((item) => item.payload);
  return [...listed, menu.get_started].flatMap((one) => one || []);
}
