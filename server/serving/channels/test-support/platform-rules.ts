import { z } from 'zod';

// What each platform allows, with the source of each rule. Nothing here comes from the product's own table of limits.
// "Bot API" is core.telegram.org/bots/api. "Messenger" and "Cloud API" are Meta's pages on developers.facebook.com.

const text = (most: number) => z.string().max(most).regex(/\S/, 'must not be empty');
const web = z.string().regex(/^https?:\/\/\S+$/);
const object = z.strictObject;
const is = z.literal;
const distinct = (values: unknown[]) => new Set(values).size === values.length;

/** The text that is left by Bot API, "HTML style", or undefined if it cannot be parsed. */
function afterEntities(html: string): string | undefined {
  const open: string[] = [];
  let plain = '';
  for (const [whole, slash, tag] of html.matchAll(
    /<(\/?)([\w-]+)(?: href="[^"<>]+")?>|&(?:lt|gt|amp|quot);|[^<>&]+|./gs,
  )) {
    if (tag && !/^(b|i|u|s|a|code|pre|blockquote|tg-spoiler)$/.test(tag)) return undefined;
    if ((slash && open.pop() !== tag) || /^[<>&]$/.test(whole)) return undefined;
    if (tag && !slash) open.push(tag);
    if (!tag) plain += whole.startsWith('&') ? '&' : whole;
  }
  return open.length === 0 ? plain : undefined;
}

// Telegram states no limit. Other clients' authors report 8 buttons in a row and 100 in all.
const grid = (button: z.ZodType) =>
  z.array(z.array(button).min(1).max(8)).refine((rows) => rows.flat().length <= 100, 'too many buttons');
// Bot API, InlineKeyboardButton: 1 to 64 bytes.
const callbackData = z
  .string()
  .min(1)
  .refine((data) => Buffer.byteLength(data) <= 64, 'BUTTON_DATA_INVALID');
const inline = object({
  inline_keyboard: grid(
    z.union([
      object({ text: text(1e5), callback_data: callbackData }),
      object({ text: text(1e5), url: web }),
    ]),
  ),
});
const keyboard = object({
  keyboard: grid(
    object({
      text: text(1e5),
      request_location: z.boolean().optional(),
      request_contact: z.boolean().optional(),
    }),
  ),
  one_time_keyboard: z.boolean(),
  resize_keyboard: z.boolean(),
});
const inChat = (fields: z.ZodRawShape) =>
  object({
    chat_id: z.int(),
    message_thread_id: z.int().optional(),
    reply_markup: z.union([inline, keyboard]).optional(),
    ...fields,
  });
// Bot API, sendMessage: 1 to 4,096 characters once the entities are parsed.
const worded = (fields: z.ZodRawShape = {}) =>
  inChat({
    text: z.string(),
    parse_mode: is('HTML').optional(),
    link_preview_options: object({ is_disabled: z.boolean() }).optional(),
    ...fields,
  }).refine(
    (body) => text(4096).safeParse(body.parse_mode ? afterEntities(body.text) : body.text).success,
    "can't parse entities, or message is empty or too long",
  );
// Bot API, sendPhoto, and Cloud API, "Image messages": a caption has at most 1,024 characters.
const caption = z.string().max(1024).optional();
const place = { latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) };
const kinds = z.array(z.string());

// Bot API, "Sending files": an address, an upload, or the id of a file that Telegram has.
const inputFile = z.union([web, z.file(), z.string().startsWith('file-')]);

export const telegramMethods = {
  getMe: object({}),
  getWebhookInfo: object({}),
  deleteWebhook: object({}),
  deleteMyCommands: object({}),
  getFile: object({ file_id: z.string() }),
  getUpdates: object({ offset: z.int().optional(), timeout: z.int(), allowed_updates: kinds }),
  // Bot API, setWebhook: HTTPS alone, and a secret of 1 to 256 letters, digits, _ and -.
  setWebhook: object({
    url: z.string().startsWith('https://', 'An HTTPS URL must be provided for webhook'),
    secret_token: z.string().regex(/^[\w-]{1,256}$/),
    allowed_updates: kinds,
  }),
  // Bot API, setMyCommands and BotCommand.
  setMyCommands: object({
    commands: z
      .array(object({ command: z.string().regex(/^[a-z0-9_]{1,32}$/), description: text(256) }))
      .max(100),
  }),
  // Bot API, setMyDescription.
  setMyDescription: object({ description: z.string().max(512) }),
  answerCallbackQuery: object({ callback_query_id: z.string() }),
  sendMessage: worded(),
  // Bot API, editMessageText: only an inline keyboard can go with an edit.
  editMessageText: worded({ message_id: z.int(), reply_markup: inline.optional() }),
  sendPhoto: inChat({ photo: inputFile, caption }),
  sendVideo: inChat({ video: inputFile, caption }),
  sendDocument: inChat({ document: inputFile, caption }),
  sendLocation: inChat(place),
  sendVenue: inChat({ ...place, title: text(1e5), address: text(1e5) }),
  sendContact: inChat({ phone_number: text(1e5), first_name: text(1e5) }),
  sendChatAction: inChat({ action: is('typing') }),
  sendDice: inChat({}),
};

// Messenger, "Buttons": a title of 20 characters, a payload of 1,000, and three buttons in a template.
const pageButton = (title: number) =>
  z.union([
    object({ type: is('postback'), title: text(title), payload: text(1000) }),
    object({ type: is('web_url'), title: text(title), url: web }),
  ]);
const pageButtons = z.array(pageButton(20)).min(1).max(3);
// Messenger, "Generic template": 80 characters each, and one more property beside the title.
const element = object({
  title: text(80),
  subtitle: z.string().max(80).optional(),
  image_url: web.optional(),
  default_action: object({ type: is('web_url'), url: web }).optional(),
  buttons: pageButtons.optional(),
}).refine((card) => Object.keys(card).length > 1, 'needs more than a title');
// Messenger, "Button template" (640), "Generic template" (10 cards) and "Recurring notifications" (65).
const pageTemplate = z.discriminatedUnion('template_type', [
  object({ template_type: is('button'), text: text(640), buttons: pageButtons }),
  object({
    template_type: is('generic'),
    image_aspect_ratio: z.enum(['horizontal', 'square']),
    elements: z.array(element).min(1).max(10),
  }),
  z.looseObject({
    template_type: is('notification_messages'),
    title: text(65).optional(),
    payload: text(1000),
  }),
]);
// Messenger, "Quick replies".
const quick_replies = z
  .array(
    z.union([
      object({ content_type: is('text'), title: text(20), payload: text(1000) }),
      object({ content_type: is('user_phone_number') }),
    ]),
  )
  .min(1)
  .max(13)
  .optional();
const pageAttachment = z.discriminatedUnion('type', [
  object({ type: is('template'), payload: pageTemplate }),
  object({
    type: z.enum(['image', 'video', 'audio', 'file']),
    payload: z.union([object({ url: web }), object({ attachment_id: z.string() })]),
  }),
]);
const recipient = object({ id: z.string() });

// Messenger, "Send API": a text of 2,000 characters or an attachment, and a sender action on its own.
export const messengerMessage = z.union([
  object({ recipient, sender_action: is('typing_on') }),
  object({
    recipient,
    messaging_type: z.enum(['RESPONSE', 'UPDATE']),
    message: z.union([
      object({ text: text(2000), quick_replies }),
      object({ attachment: pageAttachment, quick_replies }),
    ]),
  }),
]);

const byLocale = (fields: z.ZodRawShape) => z.array(object({ locale: is('default'), ...fields })).optional();

// Messenger, "Persistent menu" and "Ice breakers". The 80 characters of a question are not confirmed.
export const messengerProfile = object({
  get_started: object({ payload: text(1000) }).optional(),
  // Meta drops it without a word, so a request with nothing else is an empty one.
  greeting: z.unknown().optional(),
  persistent_menu: byLocale({ call_to_actions: z.array(pageButton(30)).min(1).max(20) }),
  ice_breakers: byLocale({
    call_to_actions: z
      .array(object({ question: text(80), payload: text(1000) }))
      .min(1)
      .max(4),
  }),
})
  .refine(
    (profile) => !profile.persistent_menu || profile.get_started,
    'You must set a Get Started button if you also wish to use persistent menu.',
  )
  .refine(
    // The answer of Graph API 19 to 25, as several other projects quote it.
    ({ get_started, persistent_menu, ice_breakers }) => get_started || persistent_menu || ice_breakers,
    'Requires one of the params: get_started,persistent_menu,whitelisted_domains,account_linking_url,home_url,ice_breakers,platform,description,commands',
  );

const typed = (type: string, content: z.ZodType) => object({ type: is(type), [type]: content });
const id = (most: number) => text(most).refine((value) => value === value.trim(), 'has spaces around it');
const body = (most: number) => object({ text: text(most) });
const link = object({ link: web });
// Cloud API, "Media": a message has a file's id or its link, never both.
const file = (more = {}) => z.union([link.extend(more), object({ id: z.string(), ...more })]);
const cta = object({ name: is('cta_url'), parameters: object({ display_text: text(20), url: web }) });
// Cloud API, "Reply buttons". That ids and titles must differ is from whatsapp-api-js.
const answers = (type: string, most: number) =>
  object({
    buttons: z
      .array(typed(type, object({ id: id(256), title: text(20) })))
      .min(1)
      .max(most),
  }).refine(
    ({ buttons }) =>
      distinct(buttons.map((one) => one[type].id)) && distinct(buttons.map((one) => one[type].title)),
    'Duplicate button id or title',
  );
// Cloud API, "List messages".
const sections = z
  .array(
    object({
      title: text(24).optional(),
      rows: z.array(object({ id: id(200), title: text(24), description: text(72).optional() })).min(1),
    }),
  )
  .min(1)
  .refine((all) => all.length === 1 || all.every(({ title }) => title), 'sections need titles')
  .refine((all) => {
    const ids = all.flatMap(({ rows }) => rows.map((row) => row.id));
    return ids.length <= 10 && distinct(ids);
  }, 'at most 10 rows, each with its own id');
// Cloud API, "Media carousel messages". The two buttons of a card are not confirmed.
const cards = z
  .array(
    object({
      card_index: z.int(),
      type: is('cta_url'),
      header: typed('image', link),
      body: body(160).optional(),
      action: z.union([cta, answers('quick_reply', 2)]),
    }),
  )
  .min(2)
  .max(10)
  .refine(
    (all) => new Set(all.map(({ action }) => action.buttons?.length)).size === 1,
    'buttons must match across cards',
  );
// Cloud API, the page of each interactive message.
const interactive = z.discriminatedUnion('type', [
  object({
    type: is('button'),
    body: body(1024),
    header: z.union([typed('image', file()), typed('video', file())]).optional(),
    action: answers('reply', 3),
  }),
  object({
    type: is('list'),
    body: body(4096),
    header: typed('text', text(60)).optional(),
    footer: body(60).optional(),
    action: object({ button: text(20), sections }),
  }),
  object({ type: is('cta_url'), body: body(1024), action: cta }),
  object({ type: is('carousel'), body: body(1024), action: object({ cards }) }),
  object({
    type: is('location_request_message'),
    body: body(1024),
    action: object({ name: is('send_location') }),
  }),
  object({
    type: is('request_contact_info'),
    body: body(1024),
    action: object({ name: is('request_contact_info') }),
  }),
]);
// Cloud API, "Messages" reference.
const contents = {
  text: object({ body: text(4096), preview_url: z.boolean().optional() }),
  interactive,
  image: file({ caption }),
  video: file({ caption }),
  audio: link,
  document: file({ caption, filename: z.string().optional() }),
  location: object({ ...place, name: z.string().optional() }),
  contacts: z.array(
    object({
      name: object({ formatted_name: text(1e5), first_name: text(1e5) }),
      phones: z.array(object({ phone: text(1e5) })),
    }),
  ),
  template: object({
    name: z.string(),
    language: object({ code: z.string() }),
    components: z.array(z.unknown()),
  }),
};
const messaging_product = is('whatsapp');
const envelope = {
  messaging_product,
  recipient_type: z.enum(['individual', 'group']),
  to: z.string().optional(),
  recipient: z.string().optional(),
  biz_opaque_callback_data: z.string().max(512),
};

export const whatsappMessage = z.union([
  z
    .discriminatedUnion(
      'type',
      Object.entries(contents).map(([type, content]) => typed(type, content).extend(envelope)),
    )
    .refine((sent) => sent.to ?? sent.recipient),
  object({
    messaging_product,
    status: is('read'),
    message_id: z.string(),
    typing_indicator: object({ type: is('text') }),
  }),
]);

// Cloud API, "Conversational components".
export const whatsappAutomation = object({
  commands: z
    .array(object({ command_name: text(32), command_description: text(256) }))
    .max(30)
    .optional(),
  prompts: z.array(text(80)).max(4).optional(),
});

/** The mocks fetch nothing, so a file is what its address ends in, or else what its `type` parameter says. */
const kindOf = (url: string) =>
  /\.(\w+)$/.exec(new URL(url).pathname)?.[1] ?? new URL(url).searchParams.get('type');

/** Bot API, "Sending files": sendDocument takes an address only for PDF and ZIP. The wording is Telegram's own. */
export function telegramFileRefusal({ document }): string | undefined {
  const isTaken = !document || /^(pdf|zip)$/i.test(kindOf(document));
  return isTaken ? undefined : 'Bad Request: wrong type of the web page content';
}

/** Cloud API, "Supported media types". Meta takes the request, and tells of this in a receipt. */
export function whatsappFileRefusal(body): { code: number; title: string } | undefined {
  const { header, action } = body.interactive ?? {};
  const parts = [body, header, ...(action?.cards ?? []).map((card) => card.header)];
  const isTaken = parts.every(
    (part) =>
      (!part?.image?.link || /^(jpe?g|png)$/i.test(kindOf(part.image.link))) &&
      (!part?.video?.link || /^(mp4|3gp)$/i.test(kindOf(part.video.link))),
  );
  return isTaken ? undefined : { code: 131053, title: 'Media upload error' };
}
