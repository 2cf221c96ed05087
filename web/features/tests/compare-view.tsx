import type { Bot } from '@repartee/shared/bot/bot';
import type { ChatEvent } from '@repartee/shared/bot/event';
import { choicesOf } from '@repartee/shared/bot/reply';
import { wordsOf } from '@repartee/shared/dialogue/outcome';
import { filesOfPrompt, libraryOf } from '@repartee/shared/prompts/library';
import type { ReleaseList } from '@repartee/shared/releases/release';
import { changesBetween } from '@repartee/shared/testing/changes';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Columns2, Pin, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { api, type BotVersion, type TurnPair } from '../../kit/api/client';
import { useReleases } from '../../kit/bot/releases';
import { botParam, getBotId, saveNow, useBot } from '../../kit/bot/store';
import { BotBubble, PersonBubble, TypingDots } from '../../kit/chat/bubbles';
import { Transcript } from '../../kit/chat/transcript';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { timeAgo } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { type Option, Select } from '../../kit/ui/select';
import { toast } from '../../kit/ui/toast';
import { TraceView } from '../simulator/trace-view';
import { Differences } from './differences';
import { MarkedText } from './marked';
import { testRunResult } from './request';

const sides = ['left', 'right'] as const;
type Side = (typeof sides)[number];
type Send = (event: ChatEvent, visitorText: string) => void;

const routes = api.compare.bots[':bot'];

function versionOf(value: string): BotVersion {
  if (/^\d+$/.test(value)) return { kind: 'release', number: Number(value) };
  return value === 'draft' || value === 'pinned' ? { kind: value } : { kind: 'prompt', reference: value };
}

function versionOptions(bot: Bot, pinnedAt: string | null | undefined, list?: ReleaseList): Option[] {
  const prompts = [...libraryOf(bot.files).values()].flatMap((entry) =>
    filesOfPrompt(entry).map(({ version }) => ({
      value: `${entry.name}@${version}`,
      hint: 'The draft, with this prompt version',
    })),
  );
  const pinned = pinnedAt ? [{ value: 'pinned', label: `Pinned ${timeAgo(pinnedAt)}` }] : [];
  const releases = (list?.releases ?? []).map(({ number, note }) => ({
    value: String(number),
    label: `Release ${number}${number === list?.live ? ' (live)' : ''}`,
    hint: note.slice(0, 60),
  }));
  return [{ value: 'draft', label: 'The draft' }, ...pinned, ...releases, ...prompts];
}

export function CompareView(): ReactNode {
  const pin = useQuery({
    queryKey: [getBotId(), 'pin'],
    queryFn: () => unwrap(routes.pin.$get({ param: botParam() })),
  });
  const releases = useReleases().data;
  const options = versionOptions(useBot(), pin.data?.pinnedAt, releases);
  const [chosen, setChosen] = useState<Partial<Record<Side, string>>>({});
  const [round, setRound] = useState(0);
  const versions = {
    left: pin.data?.pinnedAt ? 'pinned' : String(releases?.live ?? 'draft'),
    right: 'draft',
    ...chosen,
  };
  const pinning = useMutation({
    async mutationFn() {
      await saveNow();
      await unwrap(routes.pin.$post({ param: botParam() }));
      await pin.refetch();
      setChosen({});
      setRound(round + 1);
      toast('Pinned. Edit the bot, and compare it here with how it is now.');
    },
  });
  const actions = (
    <>
      <Button needs="editor" size="sm" icon={Pin} busy={pinning.isPending} onClick={() => pinning.mutate()}>
        Pin the draft
      </Button>
      <IconButton icon={RotateCcw} label="Restart both chats" onClick={() => setRound(round + 1)} />
    </>
  );
  return (
    <>
      <PanelHeader title="Side by side" actions={actions} />
      <div className="grid shrink-0 grid-cols-2 gap-3 border-b px-3.5 py-2">
        {sides.map((side) => (
          <Select
            key={side}
            aria-label={`Version on the ${side}`}
            value={versions[side]}
            options={options}
            onChange={(value) => setChosen({ ...versions, [side]: value })}
          />
        ))}
      </div>
      <Chats key={`${round} ${versions.left} ${versions.right}`} versions={versions} />
    </>
  );
}

function Chats({ versions }: { versions: Record<Side, string> }): ReactNode {
  const [turns, setTurns] = useState<(TurnPair & { visitorText: string })[]>([]);
  const [text, setText] = useState('');
  const sending = useMutation({
    async mutationFn({ event, visitorText }: { event: ChatEvent; visitorText: string }) {
      const from = (side: Side) => ({
        version: versionOf(versions[side]),
        state: turns.at(-1)?.[side].after,
      });
      const json = { event, seed: turns.length + 1, left: from('left'), right: from('right') };
      setTurns([
        ...turns,
        { visitorText, ...(await testRunResult<TurnPair>((param) => routes.compare.$post({ param, json }))) },
      ]);
    },
  });
  const send: Send = (event, visitorText) => sending.isPending || sending.mutate({ event, visitorText });
  return (
    <>
      <Transcript label="Both chats" sentCount={turns.length + Number(sending.isPending)}>
        {turns.length === 0 && !sending.isPending && (
          <EmptyState icon={Columns2} title="One message, two bots">
            Choose a release or a prompt version, or pin the draft and go on editing. Differences are marked.
            Requests that would change something outside are not sent.
          </EmptyState>
        )}
        {turns.map((pair) => (
          <Turn key={pair.left.seed} pair={pair} send={send} />
        ))}
        {sending.isPending && <PersonBubble>{sending.variables.visitorText}</PersonBubble>}
        {sending.isPending && <TypingDots />}
      </Transcript>
      <form
        className="flex shrink-0 gap-1.5 border-t p-2.5"
        onSubmit={(event) => {
          event.preventDefault();
          send({ text }, text);
          setText('');
        }}
      >
        <Input
          aria-label="Message both"
          placeholder="Message both"
          dir="auto"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Button type="submit" variant="primary" disabled={!text.trim() || sending.isPending}>
          Send to both
        </Button>
      </form>
    </>
  );
}

function Turn({ pair, send }: { pair: TurnPair & { visitorText: string }; send: Send }): ReactNode {
  const changes = changesBetween(pair.left.turn, pair.right.turn);
  const others = changes.filter(({ name }) => name !== 'replies');
  const words = { was: wordsOf(pair.left.turn.replies), is: wordsOf(pair.right.turn.replies) };
  return (
    <div className="flex flex-col gap-2 border-b pb-3 last:border-0">
      <div className="flex items-center justify-between gap-3">
        <Badge tone={changes.length > 0 ? 'warn' : 'neutral'}>
          {changes.length > 0 ? 'different' : 'same'}
        </Badge>
        <PersonBubble>{pair.visitorText}</PersonBubble>
      </div>
      <div className="grid grid-cols-2 gap-3">
        {sides.map((side) => {
          const { turn, misses } = pair[side];
          const trouble =
            misses.length > 0
              ? 'A request that could change something outside was not sent.'
              : turn.error?.message;
          const buttons = new Map(
            turn.replies
              .flatMap(choicesOf)
              .flatMap(({ title, payload }) => (payload ? [[payload, title]] : [])),
          );
          return (
            <div key={side} data-side={side} className="flex min-w-0 flex-col gap-1.5">
              {turn.replies.length > 0 && (
                <BotBubble>
                  <MarkedText {...words} side={side === 'left' ? 'was' : 'is'} />
                </BotBubble>
              )}
              <div className="flex flex-wrap gap-1 empty:hidden">
                {[...buttons].map(([payload, title]) => (
                  <Button key={payload} size="sm" onClick={() => send({ payload }, title)}>
                    {title}
                  </Button>
                ))}
              </div>
              {trouble && (
                <Notice tone="warn" className="text-sm">
                  {trouble}
                </Notice>
              )}
              <TraceView turn={turn} />
            </div>
          );
        })}
      </div>
      {others.length > 0 && <Differences headings={['Left', 'Right']} changes={others} />}
    </div>
  );
}
