import type { replyActions } from '../../bot/actions/replies';
import type { OptionsOf } from '../../bot/actions/table';
import { hideMarks, writeMarks } from '../../text/markdown-values';
import type { Frame, Runners } from '../frame';
import { carousel } from './carousel';
import { renderChoice, renderChoices, repeated } from './choices';

const escapeHtml = (value: string) => value.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const onTelegram = (frame: Frame) => frame.run.state.channel === 'telegram';

const media =
  (type: 'image' | 'video') =>
  ({ url, caption = '', buttons, typed }: OptionsOf<'image' | 'video'>, frame: Frame): void =>
    frame.send({
      type,
      text: frame.prose(caption),
      url: frame.text(url),
      buttons: renderChoices(frame, buttons, typed),
    });

export const replyRunners: Runners<keyof typeof replyActions> = {
  say({ text: template, preview_url }, frame) {
    const text = frame.prose(template);
    // No channel accepts an empty message.
    if (text.trim() === '') frame.note('nothing to say');
    else frame.send({ type: 'text', text, preview_url });
  },
  markdown: ({ text }, frame) =>
    frame.send({ type: 'markdown', text: writeMarks(frame.text(text, hideMarks)) }),
  html: ({ text }, frame) => frame.send({ type: 'html', text: frame.text(text, escapeHtml) }),
  // Telegram's reply keyboard sends only the title, so there the titles are always recorded.
  buttons: ({ text, options, typed, per_row }, frame) =>
    frame.send({
      type: 'buttons',
      text: frame.prose(text),
      options: renderChoices(frame, options, onTelegram(frame) || typed),
      per_row,
    }),
  quick_replies: ({ text, options, typed, per_row, updateable }, frame) =>
    frame.send({
      type: 'quick_replies',
      text: frame.prose(text),
      options: renderChoices(frame, options, typed ?? (onTelegram(frame) || undefined)),
      per_row,
      updateable,
    }),
  list: ({ text, button, sections, header, footer, typed }, frame) =>
    frame.send({
      type: 'list',
      text: frame.prose(text),
      button: frame.text(button),
      sections: sections.map(({ title, rows }) => ({
        title: frame.optionalText(title),
        rows: repeated(frame, rows, (row, inner) => ({
          ...renderChoice(inner, row, typed),
          description: inner.optionalText(row.description),
        })),
      })),
      header: frame.optionalText(header),
      footer: frame.optionalText(footer),
    }),
  carousel,
  link(options, frame) {
    const url = frame.text(options.url);
    const title = frame.optionalText(options.title) ?? url;
    const [subtitle, image, button] = [options.subtitle, options.image, options.button].map((text) =>
      frame.optionalText(text),
    );
    frame.send({ type: 'link', text: title, url, title, subtitle, image, button });
  },
  image: media('image'),
  video: media('video'),
  document: ({ url, name, caption = '' }, frame) =>
    frame.send({
      type: 'document',
      text: frame.prose(caption),
      url: frame.text(url),
      name: frame.optionalText(name),
    }),
  location(options, frame) {
    const name = frame.optionalText(options.name);
    const latitude = frame.number(options.latitude, 'latitude');
    frame.send({
      type: 'location',
      text: name ?? '',
      latitude,
      longitude: frame.number(options.longitude, 'longitude'),
      name,
    });
  },
  contact(options, frame) {
    const name = frame.text(options.name);
    frame.send({ type: 'contact', text: name, name, phone: frame.text(options.phone) });
  },
  typing: ({ seconds }, frame) => frame.send({ type: 'typing', text: '', seconds }),
};
