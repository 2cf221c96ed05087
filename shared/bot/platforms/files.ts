import { isMediaPath } from '../media';
import { channelNames, factsOf, type MessagingChannel } from './table';

export type FileKind = 'image' | 'video' | 'document';

/** These name the program that serves a file, and say nothing of the file. */
const SCRIPTS = /^(php\d?|as[hp]x?|jsp|cgi|cfm|do|axd)$/;

/** Why a channel would refuse the file at this address, if its ending tells. */
export function whyRefused(channel: MessagingChannel, kind: FileKind, url: string): string | undefined {
  // Telegram takes any file that is uploaded to it.
  if (channel === 'telegram' && isMediaPath(url)) return undefined;
  const taken = factsOf(channel).files?.[kind];
  const [path = ''] = url
    .trim()
    .replace(/^\w+:\/\/[^/]*/, '')
    .split(/[?#]/);
  const ending = /\.(\d?[a-z][a-z\d]{1,4})$/i.exec(path)?.[1]?.toLowerCase();
  if (!taken || !ending || taken.includes(ending) || SCRIPTS.test(ending)) return undefined;
  const kinds = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(taken.map((one) => `.${one}`));
  return `${channelNames[channel]} takes only ${kinds} ${kind}s`;
}
