import { expect } from 'vitest';
import { eventually } from '../../../test-support/eventually';
import { numberDelivery, numberMessage, pageDelivery, pageEvent, pageMessage } from './mock-meta';
import { telegramMessage, telegramUser, update } from './mock-telegram';

const PDF = 'cv.pdf';

/** How one person's app shows a platform's requests, and what it delivers when they act. */
const apps = {
  telegram: {
    inbox: ({ telegram }) =>
      telegram.sentTo(1).map(({ body }) => ({
        text: body.text,
        buttons: (body.reply_markup?.inline_keyboard ?? [])
          .flat()
          .map((one) => [one.text, one.callback_data]),
      })),
    write: (text) => telegramMessage(1, text),
    press: ([, data]) => update({ callback_query: { id: 'q', from: telegramUser(1), data } }),
    open: () => telegramMessage(1, '/start'),
    file: () => telegramMessage(1, { document: { file_id: 'f', file_name: PDF } }),
    place: (location) => telegramMessage(1, { location }),
  },
  messenger: {
    inbox: ({ meta }) =>
      meta.sentTo('1').map(({ message: { text, quick_replies, attachment } }) => ({
        text: text ?? attachment.payload.text,
        buttons: (quick_replies ?? attachment?.payload.buttons ?? []).map((one) => [one.title, one.payload]),
      })),
    write: (text) => pageDelivery(pageMessage('1', text)),
    press: ([text, payload]) => pageDelivery(pageMessage('1', { text, quick_reply: { payload } })),
    open: () => pageDelivery(pageEvent('1', { postback: { payload: 'get_started' } })),
    file: () =>
      pageDelivery(
        pageMessage('1', {
          attachments: [{ type: 'file', payload: { url: `https://cdn.test/${PDF}?oh=1` } }],
        }),
      ),
    // Messenger has no button for it.
    place: ({ latitude, longitude }) =>
      pageDelivery(pageMessage('1', `https://maps.test/?q=${latitude}%2C${longitude}`)),
  },
  whatsapp: {
    inbox: ({ meta }) =>
      meta.sentTo('1').map(({ text, image, interactive: { body, action = {} } = {} }) => ({
        text: text?.body ?? body?.text ?? image?.link,
        buttons: (action.buttons?.map(({ reply }) => reply) ?? action.sections?.[0].rows ?? []).map((one) => [
          one.title,
          one.id,
        ]),
      })),
    write: (content) => numberDelivery({ messages: [numberMessage('1', content)] }),
    press: ([title, id]) => apps.whatsapp.write({ interactive: { button_reply: { id, title } } }),
    open: () => apps.whatsapp.write('Hi there'),
    file: () => apps.whatsapp.write({ document: { id: 'media1', filename: PDF } }),
    place: (location) => apps.whatsapp.write({ location }),
  },
};

/** One person's chat with a bot of `connectedBot`. */
export function phoneOf(channel, bot) {
  const app = apps[channel];
  const inbox = () => app.inbox(bot);
  const does = (name) => (value?) => bot.deliver(app[name](value));
  return {
    ...{ write: does('write'), open: does('open'), file: does('file'), place: does('place') },
    texts: () => inbox().map(({ text }) => text),
    /** Waits until the latest message has these words. */
    sees: (words) => eventually(() => expect(inbox().at(-1)?.text).toContain(words)),
    press: (title) =>
      does('press')(
        inbox()
          .at(-1)
          .buttons.find(([shown]) => shown === title),
      ),
  };
}
