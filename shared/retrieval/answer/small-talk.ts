import { allKnowledgeWords } from '../../nlu/languages/knowledge';
import type { SmallTalk } from '../../nlu/languages/knowledge-words';
import { fold } from '../../text/fold';

const LONGEST_MESSAGE = 80;
const LONGEST_PHRASE = 4;
/** The later kind wins, so "hi, thanks, bye" is a goodbye. */
const KINDS = ['padding', 'hello', 'thanks', 'bye'] as const;

/** Doubled letters count as one, so that "hellooo" is "hello". */
function wordsOf(text: string): string[] {
  const plain = fold(text)
    .replaceAll("'", '')
    .replace(/(\p{L})\1+/gu, '$1');
  return plain.match(/[\p{L}\p{N}]+|[👋👍🙏]/gu) ?? [];
}

const RANKS = new Map(
  KINDS.flatMap((kind, rank) =>
    allKnowledgeWords
      .flatMap(({ smallTalk }) => smallTalk[kind].split(', '))
      .map((phrase) => [wordsOf(phrase).join(' '), rank]),
  ),
);

/** A greeting, thanks or goodbye, if the message is nothing more. */
export function smallTalkIn(message: string): SmallTalk | undefined {
  const words = message.length <= LONGEST_MESSAGE ? wordsOf(message) : [];
  let highest = 0;
  for (let at = 0, length = 0; at < words.length; at += length) {
    const rankOf = () => RANKS.get(words.slice(at, at + length).join(' '));
    for (length = LONGEST_PHRASE; length > 0 && rankOf() === undefined; ) length--;
    if (length === 0) return undefined;
    highest = Math.max(highest, rankOf() ?? 0);
  }
  const kind = KINDS[highest];
  return kind === 'padding' ? undefined : kind;
}
