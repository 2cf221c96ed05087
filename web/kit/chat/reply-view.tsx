import type { Reply, ReplyType } from '@repartee/shared/bot/reply';
import type { Json } from '@repartee/shared/json';
import { Bell, Braces, FileText, LayoutTemplate, MapPin, Phone, User } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { mapLink, phoneLink } from '../../browser/card-links';
import { ValueView } from '../ui/value-view';
import { type ChatActions, ChatActionsContext } from './actions';
import { BotBubble, TextBubble } from './bubbles';
import { CardView, Carousel, cardStyle, IconCard, ListCard, Picture } from './cards';
import { Choices, choiceLooks } from './choices';
import { mediaSrc } from './media-src';
import { Markdown, TelegramHtml } from './rich-text';

type View<Type extends ReplyType> = (reply: Reply & { type: Type }, actions: ChatActions) => ReactNode;

/** The text of a reply, unless its card says the same, then the rest of it. */
function captioned(text: string, part: ReactNode, ...repeats: (string | undefined)[]): ReactNode {
  return (
    <>
      {!repeats.includes(text) && <TextBubble text={text} />}
      {part}
    </>
  );
}

const options: View<'buttons' | 'quick_replies'> = (reply) =>
  captioned(
    reply.text,
    <Choices
      choices={reply.options}
      look={reply.type === 'buttons' ? 'button' : 'pill'}
      perRow={reply.per_row}
    />,
  );

const media: View<'image' | 'video'> = ({ type, url, text, buttons }) => (
  <div className={`${cardStyle} w-64 max-w-full`}>
    {type === 'image' ? (
      <Picture url={url} alt={text ? '' : 'A picture from the bot'} className="max-h-72" />
    ) : (
      // biome-ignore lint/a11y/useMediaCaption: a reply names a video only
      <video
        src={mediaSrc(url)}
        controls
        preload="none"
        aria-label={text || 'A video from the bot'}
        className="aspect-video w-full bg-subtle"
      />
    )}
    {text && (
      <p data-from="bot" className="whitespace-pre-wrap px-3 py-2">
        {text}
      </p>
    )}
    <Choices choices={buttons} look="bar" />
  </div>
);

const request: View<'location_request' | 'contact_request'> = ({ type, text, button }, { share }) => {
  const [what, Icon] =
    type === 'location_request' ? (['location', MapPin] as const) : (['contact', Phone] as const);
  return captioned(
    text,
    <button type="button" onClick={() => share(what)} className={`${choiceLooks.button} self-start`}>
      <Icon aria-hidden className="size-3.5" /> {button || `Share my ${what}`}
    </button>,
  );
};

const body = (value: Json) =>
  JSON.stringify(value).length > 2 && (
    <div className="border-t p-2.5 text-sm">
      <ValueView value={value} />
    </div>
  );

const views: { [Type in ReplyType]: View<Type> } = {
  text: ({ text, html, citations }) => <TextBubble {...{ text, html, citations }} />,
  markdown: ({ text }) => (
    <BotBubble>
      <Markdown text={text} />
    </BotBubble>
  ),
  html: ({ text }) => (
    <BotBubble>
      <TelegramHtml text={text} />
    </BotBubble>
  ),
  buttons: options,
  quick_replies: options,
  list: (reply) => <ListCard reply={reply} />,
  carousel: (reply) =>
    captioned(
      reply.text,
      <>
        <Carousel reply={reply} />
        <Choices choices={reply.quick_replies} look="pill" />
      </>,
    ),
  link: ({ text, url, title, subtitle, image, button }) =>
    captioned(
      text,
      <CardView card={{ title, subtitle, image, url, buttons: [{ title: button || 'Open', url }] }} />,
      title,
      url,
    ),
  image: media,
  video: media,
  document: ({ text, url, name }) =>
    captioned(
      text,
      <IconCard
        icon={FileText}
        title={name || url.split('/').at(-1) || url}
        detail="Document"
        url={mediaSrc(url) ?? url}
      />,
      name,
    ),
  location: ({ text, name, latitude, longitude }) =>
    captioned(
      text,
      <IconCard
        icon={MapPin}
        title={name || 'A place'}
        detail={`${latitude}, ${longitude}`}
        url={mapLink({ latitude, longitude })}
      />,
      name,
    ),
  contact: ({ name, phone }) => <IconCard icon={User} title={name} detail={phone} url={phoneLink(phone)} />,
  location_request: request,
  contact_request: request,
  typing: ({ seconds }) => <p className="text-muted text-sm italic">Types for {seconds} s</p>,
  raw: (reply) => (
    <IconCard icon={Braces} title="Native message" detail="Goes to the channel as it is">
      {body(reply.body)}
    </IconCard>
  ),
  whatsapp_template: ({ name, language, components }) => (
    <IconCard icon={LayoutTemplate} title={name} detail={`WhatsApp template · ${language}`}>
      {body(components)}
    </IconCard>
  ),
  recurring_notification_request: ({ title, image, payload, frequency, timezone }, { send }) => {
    const details = { ...(frequency && { frequency }), ...(timezone && { timezone }) };
    const label = `Get ${frequency ? `${frequency} ` : ''}messages`;
    return (
      <IconCard icon={Bell} title={title} detail="Asks to send notifications">
        {image && <Picture url={image} className="aspect-[1.91]" />}
        <button
          type="button"
          className={choiceLooks.bar}
          onClick={() => send({ recurring_notification: 'granted', payload, details }, label)}
        >
          {label}
        </button>
      </IconCard>
    );
  },
};

export function ReplyView({ reply }: { reply: Reply }): ReactNode {
  const view = views[reply.type] as View<ReplyType>;
  return (
    <>
      {reply.to_group && <p className="-mb-1 text-muted text-xs">To the whole group</p>}
      {view(reply, use(ChatActionsContext))}
    </>
  );
}
