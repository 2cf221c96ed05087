import { decodeEntities } from './entities';
import { safeLink } from './safe-url';

// Elements are built from a short list of tags. Nothing from the text is ever set as markup.

/** By the name in the text, the element to draw. */
type Tags = ReadonlyMap<string, string>;

const same = (names: string) => names.split(' ').map((name) => [name, name] as const);

/** The few tags that Telegram accepts. Any other stays in view as text, since Telegram would refuse it. */
export const telegramTags: Tags = new Map([
  ...same('strong em u s code pre blockquote a span'),
  ...Object.entries({ b: 'strong', i: 'em', ins: 'u', strike: 's', del: 's' }),
  ['tg-spoiler', 'span'],
  ['tg-emoji', 'span'],
]);

/** What `markdownHtml` writes. A `sup` is the empty spot for citations' marks, and gets the prop `citations`. */
export const markdownTags: Tags = new Map(
  same('p strong em s code pre blockquote a ul ol li table tbody tr th td br hr sup'),
);

/** Room for the deepest that `markdownHtml` writes. */
const MAX_NESTING = 60;
const TAG = /(<\/?[a-z][^<>]*>)/i;

/** The attributes of a link that opens in a new tab. Undefined for an address that is missing or unsafe. */
export function outsideLink(
  url: string | null | undefined,
): { href: string; target: string; rel: string } | undefined {
  const href = safeLink(url);
  return href ? { href, target: '_blank', rel: 'noopener noreferrer' } : undefined;
}

function attribute(source: string, name: string): string {
  return decodeEntities(new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 'is').exec(source)?.[2] ?? '');
}

export interface ElementProps {
  href?: string;
  start?: number;
  citations?: number[];
  tabIndex?: number;
  className?: string;
}

function propsOf(tag: string, source: string): ElementProps | undefined {
  if (tag === 'a') return outsideLink(attribute(source, 'href'));
  if (tag === 'sup') return { citations: attribute(source, 'data-citations').split(' ').map(Number) };
  if (tag === 'ol') return { start: Number(attribute(source, 'start')) };
  return source.includes('tg-spoiler') ? { tabIndex: 0, className: 'spoiler' } : undefined;
}

/** `create` is React's or Preact's `createElement`. */
export function readHtml<Element>(
  text: string,
  tags: Tags,
  create: (tag: string, props: ElementProps | undefined, ...children: (Element | string)[]) => Element,
): Element {
  type Open = { name: string; tag: string; source: string; children: (Element | string)[] };
  const top: Open['children'] = [];
  const open: Open[] = [];
  const add = (node: Element | string) => (open.at(-1)?.children ?? top).push(node);
  const close = ({ tag, source, children }: Open) => {
    const props = propsOf(tag, source);
    add(create(tag === 'a' && !props ? 'span' : tag, props, ...children));
  };
  for (const source of text.split(TAG)) {
    const [, slash, spelled = ''] = /^<(\/?)([\w-]+)[^<>]*>$/.exec(source) ?? [];
    const name = spelled.toLowerCase();
    const tag = tags.get(name);
    const closed = slash && open.at(-1)?.name === name && open.pop();
    if (closed) close(closed);
    else if (tag === 'br' || tag === 'hr') add(create(tag, undefined));
    else if (tag && !slash && open.length < MAX_NESTING) open.push({ name, tag, source, children: [] });
    else add(decodeEntities(source));
  }
  for (let unclosed = open.pop(); unclosed; unclosed = open.pop()) close(unclosed);
  return create('div', { className: 'rich-text' }, ...top);
}
