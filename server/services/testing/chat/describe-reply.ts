import type { Choice, Reply } from '@repartee/shared/bot/reply';

/** A reply as plain text for a terminal: its words, then what it shows or offers, indented. */
export function describeReply(reply: Reply): string {
  const extras = extrasOf(reply).filter(Boolean);
  return [reply.text, ...extras.map((line) => `  ${line}`)].filter(Boolean).join('\n');
}

function extrasOf(reply: Reply): string[] {
  switch (reply.type) {
    case 'text': {
      const sources = (reply.citations ?? []).flatMap(({ sources }) => sources);
      return [
        ...new Set(sources.map(({ document, page }) => `Source: ${document}${page ? `, page ${page}` : ''}`)),
      ];
    }
    case 'markdown':
    case 'html':
    case 'typing':
      return [];
    case 'buttons':
    case 'quick_replies':
      return [choices(reply.options)];
    case 'list':
      return reply.sections.map(({ title, rows }) => spaced(title && `${title}:`, choices(rows)));
    case 'carousel':
      return [
        ...reply.cards.map(({ title, subtitle, buttons }) =>
          spaced(title, subtitle && `(${subtitle})`, choices(buttons)),
        ),
        choices(reply.quick_replies),
      ];
    case 'link':
      return [choices([reply])];
    case 'image':
    case 'video':
      return [`(${reply.type}) ${reply.url}`, choices(reply.buttons)];
    case 'document':
      return [spaced('(document)', reply.name, reply.url)];
    case 'location':
      return [spaced('(location)', reply.name, `${reply.latitude}, ${reply.longitude}`)];
    case 'contact':
      return [spaced('(contact)', reply.name, reply.phone)];
    case 'location_request':
    case 'contact_request':
    case 'raw':
    case 'whatsapp_template':
    case 'recurring_notification_request':
      return [`(${reply.type.replaceAll('_', ' ')})`];
  }
}

function choices(options: Choice[]): string {
  return spaced(...options.map(({ title, url }) => `[${title}]${url ? `(${url})` : ''}`));
}

function spaced(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
