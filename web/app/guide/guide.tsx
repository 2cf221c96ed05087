import { asList } from '@repartee/shared/bot/schema/fields';
import { Circle, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useIndexes } from '../../features/knowledge/queries';
import { useLastTurn } from '../../features/simulator/chat-store';
import { getBotId, useBot } from '../../kit/bot/store';
import { focusSimulator, showOverlay } from '../../kit/nav/panels';
import { goTo } from '../../kit/nav/places';
import { Button, IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import {
  assistantOf,
  assistantProgressOf,
  blocksByName,
  isAnsweredFromDocuments,
  progressOf,
} from './progress';
import { dismissGuide, useGuide } from './state';

interface Step {
  title: string;
  how(keyword?: string): ReactNode;
}

const keywordSteps: Step[] = [
  {
    title: 'Listen for a word',
    how: () => (
      <>
        On the card <b>main</b>, press <b>Listen for something</b> and choose <b>Types a word</b>. Type one,
        such as “prices”.
      </>
    ),
  },
  {
    title: 'Write the reply',
    how: () => (
      <>
        In the form that opens, press <b>Message</b>, and type what the bot answers.
      </>
    ),
  },
  {
    title: 'Try it',
    how: (keyword?: string) =>
      `Send ${keyword ? `“${keyword}”` : 'a message for that block'} in the chat below.`,
  },
];

const assistantSteps: Step[] = [
  {
    title: 'Give it documents',
    how: () => (
      <>
        On the card <b>main</b>, open the assistant, and upload the files that it should answer from.
      </>
    ),
  },
  {
    title: 'Choose its model',
    how: () => 'The same form offers one. Until it has a model, the assistant only quotes its documents.',
  },
  { title: 'Try it', how: () => 'In the chat below, ask something that your documents answer.' },
];

function useProgress(): ReturnType<typeof progressOf> {
  const [bot, botId, lastTurn] = [useBot(), getBotId(), useLastTurn()];
  const { start, isFinished } = useGuide();
  const progress = start?.botId === botId ? progressOf(bot, start.known, lastTurn) : undefined;
  useEffect(() => {
    if (!progress) useGuide.setState({ start: { botId, known: [...blocksByName(bot).keys()] } });
    else if (progress.done === keywordSteps.length && !isFinished) useGuide.setState({ isFinished: true });
  });
  return isFinished ? { done: keywordSteps.length } : (progress ?? { done: 0 });
}

/** Only a new turn counts, so that the guide stays when it is asked for again. */
function useStepAside(isUnused: boolean): void {
  const lastTurn = useLastTurn();
  const seen = useRef(lastTurn);
  useEffect(() => {
    if (isUnused && lastTurn && lastTurn !== seen.current && isAnsweredFromDocuments(lastTurn))
      dismissGuide();
    seen.current = lastTurn;
  });
}

/** Three steps to a first working reply, ticked by what the bot's files and the chat show. */
export function Guide(): ReactNode {
  const assistant = assistantOf(useBot());
  return assistant ? <AssistantGuide indexes={asList(assistant.index)} /> : <KeywordGuide />;
}

function KeywordGuide(): ReactNode {
  const { done, keyword } = useProgress();
  useStepAside(done === 0);
  return <Checklist steps={keywordSteps} {...{ done, keyword }} next={<WhatNext />} />;
}

function AssistantGuide({ indexes }: { indexes: string[] }): ReactNode {
  const hasDocuments = useIndexes().data?.some(({ name, chunks }) => indexes.includes(name) && chunks > 0);
  const done = assistantProgressOf(useBot(), hasDocuments ?? false, useLastTurn());
  const isFinished = useGuide((guide) => guide.isFinished);
  useEffect(() => {
    if (done === assistantSteps.length) useGuide.setState({ isFinished: true });
  }, [done]);
  const next = <p className="text-sm">To change how it answers, open Prompts. Publish puts it online.</p>;
  return <Checklist steps={assistantSteps} done={isFinished ? assistantSteps.length : done} next={next} />;
}

interface Progress {
  steps: Step[];
  done: number;
  keyword?: string;
}

function Checklist({ steps, done, keyword, next }: Progress & { next: ReactNode }): ReactNode {
  const dismiss = () => {
    dismissGuide();
    focusSimulator();
  };
  return (
    <section
      aria-label="Getting started"
      className="flex shrink-0 flex-col gap-1.5 border-b bg-accent-soft/50 py-2.5 pr-2.5 pl-3.5"
    >
      <div className="flex items-center gap-2">
        <h2 className="font-semibold">{done < steps.length ? 'Your first reply' : 'Your bot replies'}</h2>
        <span role="status" className="mr-auto text-muted text-sm">
          {done} of {steps.length} done
        </span>
        <IconButton icon={X} size="sm" label="Dismiss the guide" onClick={dismiss} />
      </div>
      {done < steps.length ? <Steps {...{ steps, done, keyword }} /> : next}
      {done === 0 && steps === keywordSteps && (
        <p className="text-muted text-sm">
          Have an FAQ or documents?{' '}
          <button type="button" className="h-6 text-accent-ink underline" onClick={() => goTo('knowledge')}>
            Add them instead
          </button>
          , on Knowledge.
        </p>
      )}
    </section>
  );
}

function Steps({ steps, done, keyword }: Progress): ReactNode {
  return (
    <ol className="flex flex-col gap-1">
      {steps.map(({ title, how }, index) => {
        const Mark = index < done ? CircleCheck : Circle;
        return (
          <li key={title} aria-current={index === done ? 'step' : undefined} className="flex gap-2">
            <Mark
              aria-hidden
              className={cn(
                'mt-0.5 text-muted',
                index < done && 'text-good',
                index === done && 'text-accent-ink',
              )}
            />
            <div className="wrap-anywhere min-w-0">
              <span className={index === done ? 'font-medium' : 'text-muted'}>{title}</span>
              {index < done && <span className="sr-only"> (done)</span>}
              {index === done && <p className="text-sm [&>b]:font-semibold">{how(keyword)}</p>}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

function WhatNext(): ReactNode {
  const leaveFor = (go: () => void) => () => {
    dismissGuide();
    go();
  };
  return (
    <>
      <p className="text-sm">
        The line under a reply says why it was chosen. To collect answers with a form, press{' '}
        <b className="font-semibold">Add a step</b> on a card and choose <b className="font-semibold">Form</b>
        . Or give the bot documents to answer from, or put it online.
      </p>
      <div className="flex gap-1.5">
        <Button size="sm" onClick={leaveFor(() => goTo('knowledge'))}>
          Add documents
        </Button>
        <Button size="sm" onClick={leaveFor(() => showOverlay('publish'))}>
          Put it online
        </Button>
      </div>
    </>
  );
}
