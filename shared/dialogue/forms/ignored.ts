import { abandon } from './advance';
import type { Meaning } from './buttons';
import type { Filling } from './filling';

const MOST_IGNORED = 3;
/** A digit, an at sign, a domain, or talk of the thing that was asked for. */
const SIGN_OF_CONTACT = /[\d@]|\w\.\w|mail|corre[oi]|courriel|phone|t[eé]l[eé]fon/i;

/** The form wants an email address or a phone number, and the message has no trace of one. */
export function isNoAttempt({ asked, frame }: Filling, { nonAnswer }: Meaning): boolean {
  const { text } = frame.run.message;
  const wantsContact = asked?.type === 'email' || asked?.type === 'phone';
  return wantsContact && !nonAnswer && !!text && !SIGN_OF_CONTACT.test(text);
}

export async function isGoodbye(text = ''): Promise<boolean> {
  const { smallTalkIn } = await import('../../retrieval/answer/small-talk');
  return smallTalkIn(text) === 'bye';
}

/** Counts a message about something else. True means that it was one too many, and the form has ended. */
export async function letsGo(filling: Filling): Promise<boolean> {
  const { form } = filling;
  form.ignored = (form.ignored ?? 0) + 1;
  if (form.ignored <= MOST_IGNORED) return false;
  filling.trace(`was ignored ${form.ignored} times`);
  await abandon(filling, 'on_cancel', 'let_go');
  return true;
}
