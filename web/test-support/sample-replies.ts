import type { Reply, ReplyType } from '@repartee/shared/bot/reply';

interface Sample<Type> {
  reply: Omit<Reply & { type: Type }, 'type'>;
  /** What a person must be able to read. */
  words?: string[];
  /** Addresses of links, pictures and videos. */
  urls?: string[];
  /** By a button's title, the payload that a click sends. */
  payloads?: Record<string, string>;
}

const buy = { title: 'Buy', payload: 'buy:1' };
const later = { title: 'Later', payload: 'later' };
const page = 'https://shop.test/tea';
const picture = 'https://shop.test/tea.png';

const question = {
  reply: { text: 'Some tea?', options: [buy, { title: 'Read more', url: page }] },
  words: ['Some tea?', 'Read more'],
  urls: [page],
  payloads: { Buy: 'buy:1' },
};

const media = (url) => ({
  reply: { text: 'Our tea', url, buttons: [buy] },
  words: ['Our tea'],
  urls: [url],
  payloads: { Buy: 'buy:1' },
});

const request = {
  reply: { text: 'How do we find you?', button: 'Tell them' },
  words: ['find you?', 'Tell them'],
};

/** A reply of each type, with what every chat view must make of it. */
export const sampleReplies: { [Type in ReplyType]: Sample<Type> } = {
  text: {
    reply: {
      text: 'We open at <b>9</b>.',
      citations: [{ start: 0, end: 7, text: 'We open', sources: [{ document: 'hours.md' }] }],
    },
    words: ['We open', 'at <b>9</b>.', 'hours.md'],
  },
  markdown: { reply: { text: `Try **green** [tea](${page})` }, words: ['Try green tea'], urls: [page] },
  html: {
    reply: { text: `Try <b>green</b> <a href="${page}">tea</a>` },
    words: ['Try green tea'],
    urls: [page],
  },
  buttons: question,
  quick_replies: question,
  list: {
    reply: {
      text: 'Pick one',
      button: 'See all',
      header: 'The menu',
      footer: 'Until noon',
      sections: [{ title: 'Hot drinks', rows: [{ ...buy, description: 'A pot for two' }] }],
    },
    words: ['Pick one', 'The menu', 'Until noon', 'Hot drinks', 'A pot for two'],
    payloads: { Buy: 'buy:1' },
  },
  carousel: {
    reply: {
      text: 'New this week',
      cards: [{ title: 'Sencha', subtitle: 'From Japan', image: picture, url: page, buttons: [buy] }],
      quick_replies: [later],
      image_shape: 'square',
    },
    words: ['New this week', 'Sencha', 'From Japan'],
    urls: [picture, page],
    payloads: { Buy: 'buy:1', Later: 'later' },
  },
  link: {
    reply: {
      text: 'Look',
      url: page,
      title: 'Sencha',
      subtitle: 'From Japan',
      image: picture,
      button: 'Visit',
    },
    words: ['Look', 'Sencha', 'From Japan', 'Visit'],
    urls: [page, picture],
  },
  image: media(picture),
  video: media('https://shop.test/tea.mp4'),
  document: {
    reply: { text: 'Here it is', url: 'https://shop.test/1.pdf', name: 'Price list' },
    words: ['Here it is', 'Price list'],
    urls: ['https://shop.test/1.pdf'],
  },
  location: {
    reply: { text: 'Find us here', name: 'The shop', latitude: 59.9, longitude: 10.7 },
    words: ['Find us here', 'The shop', '59.9, 10.7'],
    urls: ['mlat=59.9&mlon=10.7'],
  },
  contact: {
    reply: { text: 'Orders +4712345678', name: 'Orders', phone: '+4712345678' },
    words: ['Orders', '+4712345678'],
    urls: ['tel:+4712345678'],
  },
  location_request: request,
  contact_request: request,
  // The studio describes these three, and a visitor sees at most their text.
  typing: { reply: { text: '', seconds: 2 } },
  raw: { reply: { text: '', body: { method: 'sendDice' } } },
  whatsapp_template: { reply: { text: '', name: 'order_sent', language: 'en_US', components: [] } },
  recurring_notification_request: {
    reply: { text: 'Weekly offers', title: 'Weekly offers', payload: 'offers', frequency: 'weekly' },
    words: ['Weekly offers'],
  },
};
