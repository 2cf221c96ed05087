import type { Reply } from '@repartee/shared/bot/reply';
import { partialHtml } from '@repartee/shared/text/partial-html';
import { Undo2 } from 'lucide-react';
import { createElement, Fragment, lazy, memo, type ReactNode, Suspense } from 'react';
import { aroundControl } from '../../browser/answer-input';
import { PersonBubble, TextBubble, TypingDots } from '../../kit/chat/bubbles';
import { Choices } from '../../kit/chat/choices';
import { ReplyView } from '../../kit/chat/reply-view';
import { settingsFor } from '../../kit/nav/failure-notice';
import { showOverlay } from '../../kit/nav/panels';
import { goTo, goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { IconButton } from '../../kit/ui/button';
import { MoreMenu } from '../../kit/ui/menu';
import { ScriptedBadge } from '../../kit/ui/model-figures';
import { Notice } from '../../kit/ui/notice';
import { TurnItems } from '../prompts/rows/turn-items';
import { getConversation, useChat } from './chat-store';
import { describeEvent } from './describe-event';
import { type Exchange, latestExchanges } from './exchange';
import { MendAnswer } from './mend-answer';
import { TraceView } from './trace-view';

export const ExchangeView = memo(function ExchangeView({ exchange }: { exchange: Exchange }): ReactNode {
  const { event, title, status, replies, partial, turn, kept } = exchange;
  const written = partialHtml(partial);
  const visitorText = title ?? event.text;
  const happened = title === undefined && describeEvent(event);
  const isSilent = status === 'done' && replies.length === 0 && event.wait === undefined;
  const isPutOff = kept && kept.after.scheduledCount > kept.before.scheduledCount;
  const menu = turn && kept && visitorText && (
    <span className="ml-auto flex shrink-0 items-center">
      <MendAnswer asked={visitorText} trace={turn.trace} />
      <MoreMenu label="More about this turn">
        <TurnItems
          read={() => ({
            ...kept,
            event: { ...event, text: visitorText },
            turn,
            source: 'from the simulator',
          })}
        />
      </MoreMenu>
    </span>
  );
  return (
    <div aria-busy={status === 'running'} className="group/turn relative flex flex-col gap-1.5">
      {kept && (
        <IconButton
          icon={Undo2}
          size="sm"
          label="Rewind to here"
          className="absolute top-1 left-0 opacity-0 pointer-coarse:opacity-100 focus-visible:opacity-100 group-hover/turn:opacity-100"
          onClick={() => getConversation().rewind(exchange.id)}
        />
      )}
      {happened && (
        <p className="wrap-anywhere self-center rounded-full border px-2.5 py-0.5 text-center text-muted text-sm">
          {happened}
        </p>
      )}
      {visitorText && <PersonBubble>{visitorText}</PersonBubble>}
      <div className="mt-0.5 flex flex-col gap-1.5 empty:hidden">
        <Replies exchange={exchange} />
        {written && <TextBubble text={partial} html={written} />}
        {status === 'running' && !written && <TypingDots />}
        {status === 'running' && !partial && <Draft drafts={exchange.drafts} />}
        {turn?.usage?.scripted && (
          <span>
            <ScriptedBadge />
          </span>
        )}
        {status === 'stopped' && <Badge className="self-start">Stopped</Badge>}
        {exchange.replies.some((reply) => reply.type === 'text' && reply.cut) && (
          <Badge tone="warn" className="self-start">
            Cut off
          </Badge>
        )}
        {isSilent && (
          <p className="text-muted text-sm italic">
            {isPutOff ? 'The reply is scheduled for later.' : 'The bot did not reply.'}
          </p>
        )}
        <AuthorNotice exchange={exchange} />
        {turn && <TraceView turn={turn} aside={menu} />}
      </div>
    </div>
  );
});

const ChannelPreview = lazy(async () => ({ default: (await import('./channel-preview')).ChannelPreview }));
const AddModel = lazy(async () => ({ default: (await import('../models/add-model')).AddModel }));
const AnswerInput = lazy(async () => ({ default: (await import('./answer-input')).AnswerInput }));

function WebReply({ reply, isOpen }: { reply: Reply; isOpen: boolean }): ReactNode {
  const { above, below } = aroundControl(reply);
  return (
    <>
      <ReplyView reply={above} />
      <Suspense>{isOpen && reply.input && <AnswerInput hint={reply.input} question={reply.text} />}</Suspense>
      <Choices choices={below} look="pill" />
    </>
  );
}

/** As the channel that the turn was taken on would show them. */
function Replies({ exchange: { id, event, kept, replies } }: { exchange: Exchange }): ReactNode {
  const channel = useChat(({ state }) => event.channel ?? kept?.before.channel ?? state.channel);
  const isOpen = useChat(({ exchanges }) => latestExchanges(exchanges).some((one) => one.id === id));
  if (channel === 'web') {
    return createElement(
      Fragment,
      null,
      ...replies.map((reply) => createElement(WebReply, { reply, isOpen })),
    );
  }
  return (
    <Suspense>
      <ChannelPreview replies={replies} channel={channel} />
    </Suspense>
  );
}

const DRAFT_LENGTH = 240;

/** The end of what a model is writing out of the visitor's sight. */
function Draft({ drafts = {} }: Pick<Exchange, 'drafts'>): ReactNode {
  const text = Object.values(drafts).at(-1);
  if (!text) return null;
  return (
    <p aria-hidden data-draft className="wrap-anywhere border-l-2 pl-2 font-mono text-muted text-xs">
      {text.length > DRAFT_LENGTH ? `…${text.slice(-DRAFT_LENGTH)}` : text}
    </p>
  );
}

function FixButton({ onClick, children }: { onClick(): void; children: string }): ReactNode {
  return (
    <button type="button" onClick={onClick} className="block h-6 font-medium underline underline-offset-2">
      {children}
    </button>
  );
}

/** What only the author sees: why the turn failed, or that an older bot answered. */
function AuthorNotice({
  exchange: { event, title, turn, failure, stale },
}: {
  exchange: Exchange;
}): ReactNode {
  const place = turn?.error?.place;
  const settings = settingsFor(turn?.error?.code);
  const seeProblems = <FixButton onClick={() => showOverlay('problems')}>See the problems</FixButton>;
  return (
    <>
      {turn?.error && (
        <Notice tone="bad" title="The turn failed" className="text-sm">
          {turn.error.message}
          {settings && <FixButton onClick={() => goTo(settings)}>Open Settings</FixButton>}
          {place && <FixButton onClick={() => goToPlace(place)}>Show where</FixButton>}
        </Notice>
      )}
      {failure && (
        <Notice tone="bad" title="The bot could not answer" className="text-sm">
          {failure.code === 'bot_broken' ? (
            <>A file is broken, and there is no working version to fall back on.{seeProblems}</>
          ) : (
            failure.message
          )}
          <FixButton onClick={() => getConversation().send(event, title)}>Send again</FixButton>
        </Notice>
      )}
      {turn?.trace.some(({ action, detail }) => action === 'assistant' && detail?.type === 'knowledge') && (
        <Notice tone="info" className="text-sm">
          With no model, the assistant can only quote its documents.
          <Suspense>
            <AddModel className="mt-1.5" />
          </Suspense>
        </Notice>
      )}
      {stale && (
        <Notice tone="warn" className="text-sm">
          A file is broken, so the last working version of the bot answered.
          {seeProblems}
        </Notice>
      )}
    </>
  );
}
