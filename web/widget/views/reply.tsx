/** @jsxImportSource preact */

import type { Reply, ReplyType } from '@repartee/shared/bot/reply';
import type { Words } from '@repartee/shared/bot/schema/widget-words';
import type { PublicReply } from '@repartee/shared/chat-api/wire';
import { markdownTags, telegramTags } from '@repartee/shared/text/read-html';
import { safeMedia } from '@repartee/shared/text/safe-url';
import { FileText, MapPin, Phone } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { aroundControl } from '../../browser/answer-input';
import { mapLink, phoneLink } from '../../browser/card-links';
import { AnswerInput } from './answer-input';
import { CardView, Carousel, IconCard, ListCard, Picture } from './cards';
import { usePanel } from './context';
import { Choices } from './controls';
import { LocationRequest, PhoneRequest } from './requests';
import { richText } from './rich-text';
import { TextBubble } from './text-bubble';

interface Setting {
  words: Words;
  /** The visitor has not written since, so quick replies and requests still stand. */
  isOpen: boolean;
}

type View<Type extends ReplyType> = (
  reply: PublicReply & { type: Type },
  setting: Setting,
) => ComponentChildren;

/** The text of a reply, unless its card says the same, then the rest of it. */
function captioned(text: string, part: ComponentChildren, ...repeats: (string | undefined)[]) {
  return [!repeats.includes(text) && <TextBubble text={text} />, part];
}

const rich = (html: string, tags: typeof markdownTags) => (
  <div class="bubble" dir="auto" data-from="bot">
    {richText(html, tags)}
  </div>
);

const media: View<'image' | 'video'> = ({ type, url, text, buttons }, { words }) => (
  <div class="card">
    {type === 'image' ? (
      <Picture url={url} alt={text ? '' : words.picture} class="picture" />
    ) : (
      // biome-ignore lint/a11y/useMediaCaption: a reply names a video only
      <video src={safeMedia(url)} controls playsInline preload="none" class="picture horizontal" />
    )}
    {text && (
      <div class="caption" dir="auto" data-from="bot">
        {text}
      </div>
    )}
    <Choices of={buttons} look="bars" />
  </div>
);

/** Of a reply that is made for one messaging app, only the readable part can be shown. */
const textOnly = ({ text }: Reply) => <TextBubble text={text} />;

const views: { [Type in ReplyType]: View<Type> } = {
  text: ({ text, html, citations }) => <TextBubble {...{ text, html, citations }} />,
  markdown: (reply) => (reply.html ? rich(reply.html, markdownTags) : textOnly(reply)),
  html: ({ text }) => rich(text, telegramTags),
  buttons: ({ text, options }) => captioned(text, <Choices of={options} look="pills" />),
  quick_replies: ({ text, options }, { isOpen }) =>
    captioned(text, isOpen && <Choices of={options} look="pills" />),
  list: (reply) => <ListCard reply={reply} />,
  carousel: (reply, { isOpen }) =>
    captioned(reply.text, [
      <Carousel reply={reply} />,
      isOpen && <Choices of={reply.quick_replies} look="pills" />,
    ]),
  link: (reply, { words }) => {
    const { text, url, title, button } = reply;
    const card = { ...reply, buttons: [{ title: button || words.open_link, url }] };
    return captioned(text, <CardView card={card} />, title, url);
  },
  image: media,
  video: media,
  document: ({ text, url, name }) =>
    captioned(
      text,
      <IconCard icon={FileText} title={name || url.split('/').at(-1) || url} url={url} />,
      name,
    ),
  location: (place, { words }) => {
    const { text, name, latitude, longitude } = place;
    const card = { title: name || words.location, detail: `${latitude}, ${longitude}`, url: mapLink(place) };
    return captioned(text, <IconCard icon={MapPin} {...card} />, name);
  },
  contact: ({ name, phone }) => <IconCard icon={Phone} title={name} detail={phone} url={phoneLink(phone)} />,
  location_request: ({ text, button }, { isOpen }) =>
    captioned(text, isOpen && <LocationRequest button={button} />),
  contact_request: ({ text, button }, { isOpen }) =>
    captioned(text, isOpen && <PhoneRequest button={button} />),
  // The view of the whole turn draws the pause, so this reply draws nothing.
  typing: () => null,
  raw: textOnly,
  whatsapp_template: textOnly,
  recurring_notification_request: textOnly,
};

export function ReplyView({ reply, isOpen }: { reply: Reply; isOpen: boolean }): VNode {
  const { words } = usePanel();
  // A newer server may send a type that a cached script does not know.
  const view = (views[reply.type] ?? textOnly) as View<ReplyType>;
  const { above, below } = aroundControl(reply);
  return (
    <>
      {view(above, { words, isOpen })}
      {isOpen && reply.input && <AnswerInput hint={reply.input} question={reply.text} />}
      {isOpen && <Choices of={below} look="pills" />}
    </>
  );
}
