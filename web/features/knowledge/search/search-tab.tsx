import type { Answer } from '@repartee/shared/retrieval/result';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ScanSearch, Tags } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { unwrap } from '../../../browser/response';
import type { IndexStatus } from '../../../kit/api/client';
import { getBotId, saveNow } from '../../../kit/bot/store';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { goTo } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { EmptyState } from '../../../kit/ui/empty-state';
import { Input } from '../../../kit/ui/input';
import { Card, PanelBody } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { TagInput } from '../../../kit/ui/tag-input';
import { ModelView } from '../../models/model-view';
import { contentStamp, indexParam, searchApi, useSettings } from '../queries';
import { AnswerStatusBadge } from './answer-status';
import { CitedAnswer, supportStyles } from './cited-answer';
import { QuoteToggle } from './quote-toggle';
import { StageResults } from './stage-results';
import { ThresholdHelper } from './threshold-helper';

export function SearchTab({ status }: { status: IndexStatus }): ReactNode {
  const { name: index } = status;
  const [search, setSearch] = useSearchParams();
  const [question, tags] = [search.get('q') ?? '', search.getAll('tag')];
  const quote = search.has('quote');
  const settings = useSettings(index);
  const result = useQuery({
    queryKey: ['ask', getBotId(), index, question, tags, quote, settings, contentStamp(status)],
    async queryFn({ signal }) {
      await saveNow();
      return unwrap(
        searchApi.ask.$post(
          { param: indexParam(index), json: { question, tags, quote } },
          { init: { signal } },
        ),
      );
    },
    enabled: question !== '',
    placeholderData: keepPreviousData,
    // Coming back from a document must not pay for a model's answer twice.
    staleTime: 60_000,
  });

  if (status.files.length === 0) {
    return (
      <EmptyState
        icon={ScanSearch}
        title="Nothing to search yet"
        action={
          <Button needs="editor" variant="primary" onClick={() => goTo(indexAddress(index))}>
            Add documents
          </Button>
        }
      >
        Once the index has documents, ask it here and see how each answer came about.
      </EmptyState>
    );
  }
  const ask = (text: string, wanted: string[], isQuoted = quote) => {
    if (text === question && isQuoted === quote && wanted.join() === tags.join()) void result.refetch();
    else
      setSearch([['q', text], ...wanted.map((tag) => ['tag', tag]), ...(isQuoted ? [['quote', '1']] : [])]);
  };
  return (
    <>
      <QuestionBox asked={question} tags={tags} busy={result.isFetching} onAsk={ask}>
        <QuoteToggle settings={settings} checked={quote} onChange={(next) => ask(question, tags, next)} />
      </QuestionBox>
      {!question ? (
        <EmptyState icon={ScanSearch} title="Ask as a visitor would">
          You get the bot's answer, and what each stage of the pipeline found, with its scores and time.
        </EmptyState>
      ) : result.error ? (
        <div className="flex-1 p-3.5">
          <FailureNotice error={result.error} />
        </div>
      ) : !result.data ? (
        <Loading label="Searching" />
      ) : (
        <PanelBody className={cn('bg-canvas', result.isPlaceholderData && 'opacity-60')}>
          <div className="mx-auto flex max-w-240 flex-col gap-3">
            {status.busy && <Notice>Indexing is under way, so some documents may be missing.</Notice>}
            <AnswerCard index={index} answer={result.data} onAsk={(text) => ask(text, tags)} />
            <StageResults index={index} answer={result.data} />
          </div>
        </PanelBody>
      )}
      <ThresholdHelper index={index} />
    </>
  );
}

interface QuestionBoxProps {
  asked: string;
  tags: string[];
  busy: boolean;
  onAsk(question: string, tags: string[]): void;
  children: ReactNode;
}

function QuestionBox({ asked, tags, busy, onAsk, children }: QuestionBoxProps): ReactNode {
  const [typed, setTyped] = useState({ after: asked, text: asked });
  const [showsTags, setShowsTags] = useState(tags.length > 0);
  const text = typed.after === asked ? typed.text : asked;
  return (
    <div className="flex flex-col gap-2 border-b px-3.5 py-2.5">
      <form
        className="flex gap-1.5"
        onSubmit={(event) => {
          event.preventDefault();
          if (text.trim()) onAsk(text.trim(), tags);
        }}
      >
        <Input
          autoFocus
          aria-label="Question"
          placeholder="Ask the documents"
          value={text}
          onChange={(event) => setTyped({ after: asked, text: event.target.value })}
        />
        <IconButton
          variant="secondary"
          className="size-8"
          icon={Tags}
          label="Limit to tags"
          aria-expanded={showsTags}
          onClick={() => setShowsTags(!showsTags || tags.length > 0)}
        />
        <Button type="submit" variant="primary" busy={busy}>
          Ask
        </Button>
      </form>
      {children}
      {showsTags && (
        <TagInput
          aria-label="Tags"
          placeholder="Search only these tags"
          value={tags}
          onChange={(next) => onAsk(text.trim(), next)}
        />
      )}
    </div>
  );
}

interface AnswerCardProps {
  index: string;
  answer: Answer;
  onAsk(question: string): void;
}

function AnswerCard({ index, answer, onAsk }: AnswerCardProps): ReactNode {
  return (
    <Card role="region" aria-label="Answer" className="flex flex-col gap-2">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="font-semibold">Answer</h3>
        <AnswerStatusBadge status={answer.status} />
        {answer.status === 'found_in_context' && (
          <Badge>{answer.method === 'model' ? 'Written by a model' : 'Quoted'}</Badge>
        )}
        <span className="ml-auto text-muted text-sm tabular-nums">
          Confidence {answer.confidence.toFixed(2)}
        </span>
      </div>
      {answer.pair && (
        <p dir="auto" className="text-muted">
          The answer to “{answer.pair.question}”
        </p>
      )}
      <CitedAnswer
        index={index}
        answer={answer.answer}
        citations={answer.citations}
        support={answer.support}
        isMarkdown={answer.method === 'model'}
      />
      {answer.suggestions.length > 0 && (
        <section aria-label="Did you mean" className="flex flex-col items-start gap-1">
          <h4 className="text-muted">Did you mean</h4>
          {answer.suggestions.map((question) => (
            <button
              key={question}
              type="button"
              dir="auto"
              className="min-h-6 rounded text-left text-accent-ink hover:underline"
              onClick={() => onAsk(question)}
            >
              {question}
            </button>
          ))}
        </section>
      )}
      <ModelView data={{ attempts: answer.attempts, prompt: answer.prompt }} />
      {answer.support.length > 0 && (
        <p className="flex flex-wrap gap-2 border-t pt-2 text-xs">
          <span className={cn('rounded-xs px-1', supportStyles.exact)}>in the passages</span>
          <span className={cn('rounded-xs px-1', supportStyles.close)}>close to a word in them</span>
          <span className={cn('rounded-xs px-1', supportStyles.none)}>not supported</span>
        </p>
      )}
    </Card>
  );
}
