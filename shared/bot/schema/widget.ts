import { z } from 'zod';
import { field } from './fields';
import { localeSchema } from './names';
import { defaultWords, type Words } from './widget-words';

const wordsSchema = z.strictObject(
  Object.fromEntries(
    Object.entries(defaultWords).map(([key, word]) => [
      key,
      field.text(word, { placeholder: word }).optional(),
    ]),
  ) as Record<keyof Words, z.ZodOptional<z.ZodString>>,
);

const starterSchema = z.strictObject({
  title: field.text('Title', { words: 'shown' }),
  payload: field
    .text('Payload', { widget: 'payload', help: 'With none, the title is sent as text.' })
    .optional(),
});

/** What a translation may replace. */
const texts = {
  title: field.text('Title', { help: "By default, the bot's name.", words: 'shown' }).optional(),
  subtitle: field
    .text('Subtitle', { help: 'A line such as "We usually reply at once".', words: 'shown' })
    .optional(),
  greeting: field
    .text('Greeting', {
      multiline: true,
      words: 'shown',
      help: 'Opens every chat, unless the start context has a "Chat opened" block.',
    })
    .optional(),
  starters: field.labelled('Starter buttons', z.array(field.labelled('Button', starterSchema))).optional(),
  words: field.labelled("The widget's own words", wordsSchema, { advanced: true }).prefault({}),
};

export const widgetTextsSchema = z.strictObject(texts);

export const widgetSchema = z.strictObject({
  ...texts,
  accent: field
    .labelled(
      'Accent colour',
      z
        .string('Put the colour in quotes, as in "#0f766e".')
        .regex(/^#([\da-fA-F]{3}){1,2}$/, 'Use a colour such as #0f766e.'),
    )
    .default('#5746d9'),
  theme: field
    .labelled('Theme', z.enum(['light', 'dark', 'auto']), { help: 'Auto follows the device.' })
    .default('light'),
  side: field.labelled('Side of the page', z.enum(['right', 'left'])).default('right'),
  avatar: field
    .labelled(
      'Picture',
      z
        .string()
        .regex(
          /^(https?:\/\/.|data:image\/|media\/.)/,
          'Upload a picture, or use an address that starts with https://.',
        ),
      { placeholder: 'https://example.com/logo.png', widget: 'address', media: 'image' },
    )
    .optional(),
  thumbs: field.flag('Visitors can rate replies').default(true),
  page: field.flag('Serve a chat page').default(true),
  translations: field.labelled('Translations', z.record(localeSchema, widgetTextsSchema)).default({}),
});

export type WidgetSettings = z.output<typeof widgetSchema>;

/** A visitor may send these at any time, as with a menu's. */
export function starterPayloads({ widget }: { widget: WidgetSettings }): string[] {
  return [widget, ...Object.values(widget.translations)]
    .flatMap(({ starters = [] }) => starters)
    .flatMap(({ payload }) => payload ?? []);
}
