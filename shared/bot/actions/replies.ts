import { z } from 'zod';
import { counted } from '../../text/wording';
import { field } from '../schema/fields';
import { choiceSchema, choicesField, repeatFields, typedField } from './choices';
import { defineAction } from './define';
import { rowFields } from './rows';

export const textField = field.template('Text', { multiline: true });
export const optionalText = (label: string, advanced = false) =>
  field.template(label, { advanced }).optional();

const perRow = field
  .labelled('Buttons in a Telegram row', z.int().min(1).max(8), { advanced: true })
  .optional();
const buttonFields = {
  text: textField.default(''),
  options: choicesField('Buttons'),
  typed: typedField,
  per_row: perRow,
};

const formatted = (label: string, description: string) =>
  defineAction({
    group: 'reply',
    label,
    description,
    schema: z.strictObject({ text: textField }),
    short: 'text',
    summarize: ({ text }) => text,
  });

export const pictureField = (advanced = false) =>
  field.internal('Picture', { media: 'image', advanced }).optional();

const media = (kind: 'image' | 'video', label: string, description: string) =>
  defineAction({
    group: 'reply',
    label,
    description,
    schema: z.strictObject({
      url: field.internal('Address', { media: kind }),
      caption: optionalText('Caption'),
      buttons: choicesField('Buttons', true),
      typed: typedField,
    }),
    short: 'url',
    summarize: ({ caption }) => caption || label,
  });

const row = choiceSchema.extend({ description: optionalText('Description') });
const section = z.strictObject({
  title: optionalText('Title'),
  rows: field.labelled('Rows', z.array(row)).default([]),
});

const card = z.strictObject({
  title: field.template('Title'),
  subtitle: optionalText('Subtitle'),
  image: pictureField(),
  url: field.internal('A tap opens', { advanced: true }).optional(),
  buttons: choicesField('Buttons'),
  ...repeatFields,
});

export const replyActions = {
  say: defineAction({
    group: 'reply',
    label: 'Message',
    description: 'Sends a text message.',
    schema: z.strictObject({
      text: textField,
      preview_url: field.flag('Show a preview of links', { advanced: true }).optional(),
    }),
    short: 'text',
    summarize: ({ text }) => text,
  }),
  buttons: defineAction({
    group: 'reply',
    label: 'Buttons',
    description: 'A message with buttons under it.',
    schema: z.strictObject(buttonFields),
    summarize: ({ text, options }) => text || counted(options.length, 'button'),
  }),
  quick_replies: defineAction({
    group: 'reply',
    label: 'Quick replies',
    description: 'A message with suggested answers.',
    schema: z.strictObject({
      ...buttonFields,
      updateable: field.flag('Edit the message in place on Telegram', { advanced: true }).optional(),
    }),
    summarize: ({ text, options }) => text || counted(options.length, 'suggestion'),
  }),
  list: defineAction({
    group: 'reply',
    label: 'List',
    description: 'A menu of rows in sections.',
    schema: z.strictObject({
      text: textField.default(''),
      button: field.template('Button that opens it').default('Choose'),
      sections: field.labelled('Sections', z.array(section)).default([]),
      header: optionalText('Header', true),
      footer: optionalText('Footer', true),
      typed: typedField,
    }),
    summarize: ({ text }) => text || 'List',
  }),
  carousel: defineAction({
    group: 'reply',
    label: 'Carousel',
    description: 'Cards side by side, each with a picture and buttons.',
    schema: z.strictObject({
      text: optionalText('Text above', true),
      table: field
        .reference('Table', 'table', { help: 'The cards are shown once for each of its rows, read as row.' })
        .optional(),
      ...rowFields(true),
      into: field
        .variable('Store the tapped row in', {
          help: 'A tap on a button sets it, before anything else runs.',
        })
        .optional(),
      empty: optionalText('With nothing to show, say', true),
      cards: field.labelled('Cards', z.array(card)).default([]),
      quick_replies: choicesField('Quick replies', true),
      image_shape: field
        .labelled('Picture shape', z.enum(['horizontal', 'square']), { advanced: true })
        .default('horizontal'),
      typed: typedField,
    }),
    short: 'cards',
    summarize: ({ cards, table }) =>
      `Carousel of ${table ?? cards.find(({ each }) => each)?.each ?? counted(cards.length, 'card')}`,
  }),
  link: defineAction({
    group: 'reply',
    label: 'Link',
    description: 'A card that opens a web page.',
    schema: z.strictObject({
      url: field.internal('Address'),
      title: optionalText('Title'),
      subtitle: optionalText('Subtitle'),
      image: pictureField(true),
      button: optionalText('Button', true),
    }),
    short: 'url',
    summarize: ({ title, url }) => `Link to ${title || url}`,
  }),
  image: media('image', 'Image', 'Sends a picture.'),
  video: media('video', 'Video', 'Sends a video.'),
  document: defineAction({
    group: 'reply',
    label: 'Document',
    description: 'Sends a file.',
    schema: z.strictObject({
      url: field.internal('Address', { media: 'document' }),
      name: field.internal('File name').optional(),
      caption: optionalText('Caption'),
    }),
    short: 'url',
    summarize: ({ name, url }) => `Send ${name || url}`,
  }),
  location: defineAction({
    group: 'reply',
    label: 'Location',
    description: 'Sends a place on the map.',
    schema: z.strictObject({
      latitude: field.numeric('Latitude'),
      longitude: field.numeric('Longitude'),
      name: optionalText('Name'),
    }),
    summarize: ({ name }) => name || 'Location',
  }),
  contact: defineAction({
    group: 'reply',
    label: 'Contact',
    description: 'Sends a name and a phone number.',
    schema: z.strictObject({ name: field.template('Name'), phone: field.internal('Phone') }),
    summarize: ({ name }) => `Contact ${name}`,
  }),
  markdown: formatted('Markdown', 'Text with Markdown formatting. Inserted values stay plain text.'),
  html: formatted('HTML', "Text with Telegram's HTML tags. Inserted values stay plain text."),
  typing: defineAction({
    group: 'reply',
    label: 'Typing',
    description: 'Shows that the bot is typing.',
    schema: z.strictObject({ seconds: field.labelled('Seconds', z.number().min(0).max(30)).default(1) }),
    short: 'seconds',
    summarize: ({ seconds }) => `Typing for ${seconds} s`,
  }),
};
