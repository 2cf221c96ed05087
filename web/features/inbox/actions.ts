import type { Filters } from '@repartee/shared/inbox/filters';
import type { TestPreview } from '@repartee/shared/testing/as-a-test';
import { succeeded, unwrap } from '../../browser/response';
import type { InboxEntry, InboxSummary } from '../../kit/api/client';
import { botParam, getBotId } from '../../kit/bot/store';
import { inOwnZone } from '../../kit/nav/addresses/inbox';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { download } from '../../kit/ui/download';
import { count } from '../../kit/ui/format';
import { toast } from '../../kit/ui/toast';
import type { PastTurn } from '../prompts/rows/past-turn';
import { eventText } from '../simulator/describe-event';
import { openInSimulator, saveAsTests } from '../tests/actions';
import { testRunResult } from '../tests/request';
import { nameOf } from './labels';
import { about } from './queries';
import { refreshInbox, routes } from './waiting-count';

const one = routes[':id'];
const MAX_NAME = 60;

/** `colleague` is who has the conversation now. */
export async function takeOver(id: string, colleague?: string): Promise<void> {
  const isSure =
    colleague === undefined ||
    (await askToConfirm({
      title: `Take over from ${colleague}?`,
      description: `${colleague} can then no longer reply, unless they recorded it back.`,
      action: 'Take over',
    }));
  if (isSure)
    await unwrap(one['take-over'].$post({ param: about(id), json: { from: colleague } })).finally(
      refreshInbox,
    );
}

export async function handBack(id: string): Promise<void> {
  await unwrap(one['hand-back'].$post({ param: about(id) })).finally(refreshInbox);
}

export async function reply(id: string, json: { id: string; text: string }): Promise<void> {
  await unwrap(one.reply.$post({ param: about(id), json })).finally(refreshInbox);
}

export async function askToDelete(conversation: InboxSummary, leave: () => void): Promise<void> {
  const isSure = await askToConfirm({
    title: `Delete the conversation with ${nameOf(conversation)}?`,
    description: 'Its messages, variables and unsent replies are removed. This cannot be undone.',
    action: 'Delete',
    danger: true,
  });
  if (!isSure) return;
  leave();
  await succeeded(one.$delete({ param: about(conversation.id) })).finally(refreshInbox);
  toast('Deleted the conversation.');
}

export async function exportConversations(
  format: 'csv' | 'json',
  which: Filters & { id?: string },
): Promise<void> {
  const response = await succeeded(
    routes.export.$get({ param: botParam(), query: { ...inOwnZone(which), format } }),
  );
  download(`${getBotId()}-${which.id ?? 'conversations'}.${format}`, await response.blob());
}

export async function readTurn(
  id: string,
  { position, rating, title }: InboxEntry,
  event: PastTurn['event'],
  turn: PastTurn['turn'],
): Promise<PastTurn> {
  const param = { ...about(id), position: String(position) };
  const states = (await unwrap(one.turns[':position'].$get({ param }))) as Pick<PastTurn, 'before' | 'after'>;
  return {
    ...states,
    event: { ...event, text: title ?? event.text },
    turn,
    source: `from the inbox${rating ? `, thumbs ${rating}` : ''}`,
  };
}

async function playOnDraft(id: string, to: number | undefined): Promise<TestPreview | undefined> {
  const botId = getBotId();
  const played = await testRunResult<TestPreview>(() => one.replay.$post({ param: about(id), json: { to } }));
  if (getBotId() !== botId) return undefined;
  if (played.takes.length > 0) return played;
  toast('The draft makes a request here that would change something outside, so it was not played.', {
    tone: 'bad',
  });
  return undefined;
}

function caveatsOf({ takes: recordedTurns, differsAt, isCutShort }: TestPreview): string {
  const caveats = [
    differsAt && `The draft answers turn ${differsAt} otherwise than the visitor saw.`,
    isCutShort &&
      `It ends after ${count(recordedTurns.length, 'turn')}, as the next would change something outside.`,
  ];
  return caveats.filter(Boolean).join(' ');
}

export async function saveAsTest(id: string, to?: number): Promise<void> {
  const played = await playOnDraft(id, to);
  if (!played) return;
  const { takes: recordedTurns } = played;
  const subject = recordedTurns.findLast(({ event }) => event.text) ?? recordedTurns[0];
  const name = await askForName({
    title: 'Save as a test',
    description: `It expects what the draft does in ${count(recordedTurns.length, 'turn')}. ${caveatsOf(played)}`,
    hint: "The visitor's words go into the bot's files. Take out anything private.",
    initial: [...(subject ? eventText(subject.event) : '').replace(/\s+/g, ' ')].slice(0, MAX_NAME).join(''),
    action: 'Save',
  });
  if (name !== undefined) saveAsTests([{ name, takes: recordedTurns }]);
}

export async function tryInSimulator(id: string, to?: number): Promise<void> {
  const played = await playOnDraft(id, to);
  if (!played) return;
  openInSimulator(played.takes);
  if (caveatsOf(played)) toast(caveatsOf(played), { tone: 'neutral' });
}
