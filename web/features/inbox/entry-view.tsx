import type { Delivery } from '@repartee/shared/channels/connection';
import { understandingOf } from '@repartee/shared/dialogue/outcome';
import { answerStatusOf } from '@repartee/shared/dialogue/trace-facts';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import {
  FlaskConical,
  GraduationCap,
  Headset,
  Link2,
  MessageCircle,
  MessagesSquare,
  ThumbsDown,
  ThumbsUp,
} from 'lucide-react';
import { createElement, memo, type ReactNode, useState } from 'react';
import type { InboxEntry } from '../../kit/api/client';
import { getBot } from '../../kit/bot/store';
import { PersonBubble } from '../../kit/chat/bubbles';
import { FileLink } from '../../kit/chat/file-link';
import { ReplyView } from '../../kit/chat/reply-view';
import { inboxUrl } from '../../kit/nav/addresses/inbox';
import { goToPlace } from '../../kit/nav/places';
import { useCan } from '../../kit/ui/actor';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Highlighted } from '../../kit/ui/highlighted';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { toast, toastError } from '../../kit/ui/toast';
import { DeliveryNote } from '../deploy/channels/delivery-note';
import { AnswerDialog } from '../knowledge/pairs/answer-dialog';
import { IntentPicker, teachText } from '../language/teaching';
import { TurnItems } from '../prompts/rows/turn-items';
import { describeEvent } from '../simulator/describe-event';
import { TraceView } from '../simulator/trace-view';
import { readTurn, saveAsTest, tryInSimulator } from './actions';
import { clockTime } from './labels';

interface EntryProps {
  chat: string;
  entry: InboxEntry;
  locale: string | null;
  terms: readonly string[];
  isLinked: boolean;
  delivery?: Delivery;
}

const centre = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'center' });

function EventLine({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="wrap-anywhere self-center rounded-xl border px-2.5 py-0.5 text-center text-muted text-sm">
      {children}
    </p>
  );
}

function handoverOf({ kind, status, by, turn, nobodyCame }: InboxEntry): { before?: string; after?: string } {
  if (by && (kind === 'take_over' || status === 'human')) return { before: `${by} took over` };
  if (kind === 'hand_back') return { before: `${by} handed back to the bot` };
  const reason = turn?.handoff?.reason;
  const ended = nobodyCame ? 'Nobody came, so the bot carried on' : 'The bot carried on';
  return {
    before: nobodyCame || status === 'bot' ? ended : undefined,
    after: status === 'waiting' ? `The bot handed over${reason ? ` · ${reason}` : ''}` : undefined,
  };
}

export const EntryView = memo(function EntryView(props: EntryProps): ReactNode {
  const { entry, terms, isLinked } = props;
  const { kind, event, title, replies, by, error, time } = entry;
  const sent = kind === 'event' ? event : undefined;
  const visitorText = title ?? sent?.text;
  const happened = title === undefined && sent && describeEvent(sent);
  const { before, after } = handoverOf(entry);
  const place = error?.place;
  return (
    <div
      ref={isLinked ? centre : undefined}
      aria-current={isLinked || undefined}
      className={cn(
        'group flex flex-col gap-1.5',
        isLinked && '-m-1.5 rounded-xl p-1.5 ring-2 ring-accent/40',
      )}
    >
      {before && <EventLine>{before}</EventLine>}
      {happened && (
        <EventLine>
          {happened} {sent.attachment?.url && <FileLink url={sent.attachment.url}>Open</FileLink>}
        </EventLine>
      )}
      {visitorText && (
        <PersonBubble speaker="Visitor">
          <Highlighted text={visitorText} terms={terms} />
        </PersonBubble>
      )}
      {kind === 'reply' && (
        <p className="-mb-0.5 flex items-center gap-1 font-medium text-info text-xs">
          <Headset aria-hidden className="size-3" /> {by}{' '}
          <span className="font-normal text-muted">{clockTime(time)}</span>
        </p>
      )}
      {createElement(
        'div',
        { className: cn('flex flex-col gap-1.5 empty:hidden', kind === 'reply' && '*:bg-info-soft') },
        ...replies.map((reply) => createElement(ReplyView, { reply })),
      )}
      {props.delivery && <DeliveryNote delivery={props.delivery} />}
      {error?.code === 'stopped' && <Badge className="self-start">Stopped by the visitor</Badge>}
      {error && error.code !== 'stopped' && (
        <Notice
          tone="warn"
          title="This failed"
          className="text-sm"
          action={
            place && (
              <Button size="sm" onClick={() => goToPlace(place)}>
                Show where
              </Button>
            )
          }
        >
          {error.message}
        </Notice>
      )}
      {by === undefined && <Footer {...props} />}
      {after && <EventLine>{after}</EventLine>}
    </div>
  );
});

function Footer({ chat, entry, locale, isLinked }: EntryProps): ReactNode {
  const { position, time, kind, event, turn, missed, rating } = entry;
  const [isTeaching, setTeaching] = useState(false);
  const [isAnswering, setAnswering] = useState(false);
  const canEdit = useCan('editor');
  const text = kind === 'event' && event?.payload === undefined ? event?.text?.trim() : undefined;
  const isUnanswered = missed || turn?.trace.some((step) => answerStatusOf(step) === 'not_found_in_context');
  const isOnlyPaused = turn?.trace.every((step) => step.kind === 'pause');

  function teach(intent: string): void {
    const bot = getBot();
    if (text && teachText(servingLocale(bot, locale ?? bot.settings.language), text, intent))
      setTeaching(false);
  }

  async function copyLink(): Promise<void> {
    await navigator.clipboard.writeText(
      location.origin + inboxUrl({ id: chat, turn: position, filters: {} }),
    );
    toast('Copied the link to this turn.');
  }

  const aside = (
    <div className="ml-auto flex h-6 shrink-0 items-center gap-1.5 pl-2 text-muted text-xs">
      {missed && <Badge tone="warn">Missed</Badge>}
      {text && isUnanswered && (
        <Button needs="editor" size="sm" className="h-6 px-2 text-xs" onClick={() => setAnswering(true)}>
          Add an answer
        </Button>
      )}
      {rating && (
        <Badge
          tone={rating === 'up' ? 'good' : 'bad'}
          role="img"
          aria-label={`Thumbs ${rating}`}
          className="h-4.5"
        >
          {rating === 'up' ? <ThumbsUp aria-hidden /> : <ThumbsDown aria-hidden />}
        </Badge>
      )}
      <time dateTime={time}>{clockTime(time)}</time>
      <MoreMenu label="More about this turn">
        {turn && event && <TurnItems read={() => readTurn(chat, entry, event, turn)} />}
        <MenuItem icon={GraduationCap} disabled={!canEdit || !text} onSelect={() => setTeaching(true)}>
          Teach this message
        </MenuItem>
        <MenuItem icon={MessagesSquare} disabled={!canEdit || !text} onSelect={() => setAnswering(true)}>
          Add to the FAQ
        </MenuItem>
        <MenuItem
          icon={FlaskConical}
          disabled={!canEdit}
          onSelect={() => saveAsTest(chat, position).catch(toastError)}
        >
          Save as a test, up to here
        </MenuItem>
        <MenuItem
          icon={MessageCircle}
          disabled={!canEdit}
          onSelect={() => tryInSimulator(chat, position).catch(toastError)}
        >
          Try on the draft, up to here
        </MenuItem>
        <MenuItem icon={Link2} onSelect={() => copyLink().catch(toastError)}>
          Copy a link to this turn
        </MenuItem>
      </MoreMenu>
    </div>
  );
  return (
    <>
      {turn && !isOnlyPaused ? <TraceView turn={turn} aside={aside} startsOpen={isLinked} /> : aside}
      {isAnswering && text && <AnswerDialog asked={text} onClose={() => setAnswering(false)} />}
      {isTeaching && (
        <div className="flex items-center justify-end gap-1.5">
          <IntentPicker
            label="Teach as"
            autoFocus
            ranking={turn && understandingOf(turn)?.ranking}
            onPick={teach}
          />
          <Button size="sm" variant="ghost" onClick={() => setTeaching(false)}>
            Cancel
          </Button>
        </div>
      )}
    </>
  );
}
