import { wordsOf } from '@repartee/shared/dialogue/outcome';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Judgement, Visit } from '@repartee/shared/testing/visitor';
import { useMutation } from '@tanstack/react-query';
import { UserRound } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { streamed } from '../../browser/response';
import { api, type VisitMessage } from '../../kit/api/client';
import { botParam, saveNow, useBotSlice } from '../../kit/bot/store';
import { BotBubble, PersonBubble, TypingDots } from '../../kit/chat/bubbles';
import { FailureNotice } from '../../kit/nav/failure-notice';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { Field } from '../../kit/ui/field';
import { Textarea } from '../../kit/ui/input';
import { PageBody, PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { openInSimulator, saveAsTests } from './actions';

const turnLimits = ['4', '8', '16', '30'];

function useVisit() {
  const [turns, setTurns] = useState<{ take: RecordedTurn; said: string }[]>([]);
  const stopper = useRef<AbortController>(undefined);
  useEffect(() => () => stopper.current?.abort(), []);
  const visiting = useMutation({
    async mutationFn(json: Visit): Promise<Judgement | undefined> {
      stopper.current = new AbortController();
      const { signal } = stopper.current;
      setTurns([]);
      await saveNow();
      try {
        const request = api.tests.bots[':bot'].tests.visit.$post(
          { param: botParam(), json },
          { init: { signal } },
        );
        for await (const message of streamed<VisitMessage>(request)) {
          if (message.type === 'judgement') return message;
          setTurns((earlier) => [...earlier, message]);
        }
      } catch (error) {
        if (!signal.aborted) throw error;
      }
      return undefined;
    },
    // The view shows the failure, so no toast is needed.
    onError() {},
  });
  return { turns, visiting, stop: () => stopper.current?.abort() };
}

function NeedsModel(): ReactNode {
  const add = (
    <Button needs="editor" variant="primary" onClick={() => goTo('settings/models')}>
      Add a model
    </Button>
  );
  return (
    <EmptyState icon={UserRound} title="Let a model play a visitor" action={add}>
      Give it a persona and a goal. It chats with your bot, and judges whether the goal was met. This bot has
      no model yet.
    </EmptyState>
  );
}

export function VisitorView(): ReactNode {
  const models = Object.keys(useBotSlice((bot) => bot.settings.models) ?? {});
  const [visit, setVisit] = useState<Visit>({ persona: '', goal: '', turns: 8 });
  const { turns, visiting, stop } = useVisit();
  const { data: judgement, error, isPending, variables } = visiting;
  const recordedTurns = turns.map(({ take: recorded }) => recorded);
  const change = (changes: Partial<Visit>) => setVisit({ ...visit, ...changes });
  if (models.length === 0) return <NeedsModel />;
  return (
    <>
      <PanelHeader title="Simulated visitor" />
      <PageBody>
        <p className="text-muted">
          A model plays a visitor, and then judges whether the goal was met. Requests that would change
          something outside are not sent.
        </p>
        <div className="grid grid-cols-2 gap-3">
          <Field label="Persona">
            <Textarea
              rows={2}
              placeholder="In a hurry, and types with no capitals"
              value={visit.persona}
              onChange={(event) => change({ persona: event.target.value })}
            />
          </Field>
          <Field label="Goal">
            <Textarea
              rows={2}
              placeholder="Find out when order 1042 arrives"
              value={visit.goal}
              onChange={(event) => change({ goal: event.target.value })}
            />
          </Field>
        </div>
        <div className="flex items-end gap-3">
          <Field label="Turns at most" className="w-28">
            <Select
              value={String(visit.turns)}
              options={turnLimits}
              onChange={(limit) => change({ turns: Number(limit) })}
            />
          </Field>
          <Field label="Model" className="w-40">
            <Select
              value={visit.model ?? 'default'}
              options={models}
              onChange={(model) => change({ model })}
            />
          </Field>
          {isPending ? (
            <Button className="ml-auto" onClick={stop}>
              Stop
            </Button>
          ) : (
            <Button
              needs="editor"
              variant="primary"
              className="ml-auto"
              disabled={!visit.goal.trim()}
              onClick={() => visiting.mutate(visit)}
            >
              Send the visitor
            </Button>
          )}
        </div>
        {error && <FailureNotice error={error} />}
        {judgement && (
          <Notice
            tone={judgement.met ? 'good' : 'bad'}
            title={judgement.met ? 'The goal was met' : 'The goal was not met'}
          >
            {judgement.reason}
          </Notice>
        )}
        {(turns.length > 0 || isPending) && (
          <div role="log" aria-label="The visit" className="flex flex-col gap-3 rounded-xl border p-3.5">
            {turns.map(({ take: recorded, said }) => (
              <div key={recorded.seed} className="flex flex-col gap-1.5">
                <PersonBubble>{said}</PersonBubble>
                {recorded.turn.replies.length > 0 && <BotBubble>{wordsOf(recorded.turn.replies)}</BotBubble>}
                {recorded.turn.error && (
                  <Notice tone="warn" className="text-sm">
                    {recorded.turn.error.message}
                  </Notice>
                )}
              </div>
            ))}
            {isPending && <TypingDots />}
          </div>
        )}
        {turns.length > 0 && !isPending && (
          <div className="flex justify-end gap-2">
            <Button onClick={() => openInSimulator(recordedTurns)}>Open in the simulator</Button>
            <Button
              onClick={() => saveAsTests([{ name: variables?.goal.trim() ?? '', takes: recordedTurns }])}
            >
              Save the visit as a test
            </Button>
          </div>
        )}
      </PageBody>
    </>
  );
}
