import type { Answer } from '@repartee/shared/retrieval/result';
import { oneLine } from '@repartee/shared/text/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { ListedPair } from '../../../kit/api/client';
import { useBot } from '../../../kit/bot/store';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { goTo } from '../../../kit/nav/places';
import { query } from '../../../kit/nav/urls';
import { Button } from '../../../kit/ui/button';
import { DelayedSearch } from '../../../kit/ui/delayed-search';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';
import { Loading } from '../../../kit/ui/spinner';
import { toast } from '../../../kit/ui/toast';
import { DialogButtons } from '../dialog-buttons';
import { FAQ_INDEX, usesOfIndex } from '../index-actions';
import { indexKey, useIndexes } from '../queries';
import { UnusedNotice } from '../unused-notice';
import { draftOf, useDrafts } from './drafts';
import { PairText } from './pair-text';
import { fetchPairs, usePairChange } from './queries';

const LONGEST_SEARCH = 500;

interface AnswerDialogProps {
  asked: string;
  title?: string;
  /** The pair that the bot answered with. */
  given?: Answer['pair'];
  onClose(): void;
}

/** Turns a visitor's question into a wording of a pair, or into a new pair. */
export function AnswerDialog({
  asked,
  title = 'Answer this question',
  given,
  onClose,
}: AnswerDialogProps): ReactNode {
  const bot = useBot();
  const { data: indexes, error } = useIndexes();
  const names = indexes?.map(({ name }) => name) ?? [];
  const [chosen, choose] = useState(given?.index);
  const index = chosen ?? names.find((name) => usesOfIndex(bot, name).length > 0) ?? names[0] ?? FAQ_INDEX;
  // These drafts belong to no index, so that choosing another keeps what is typed.
  const [drafts, setDraft] = useDrafts('');
  const draft = drafts[asked] ?? { ...draftOf(), question: oneLine(asked) };
  const { question, answer } = draft;
  const type = (typed: { question: string } | { answer: string }) => setDraft(asked, { ...draft, ...typed });
  const [words, setWords] = useState('');
  const near = (words.trim() || asked).slice(0, LONGEST_SEARCH);
  const nearest = useQuery({
    queryKey: ['nearest pairs', indexKey(index), near],
    queryFn: () => fetchPairs(index, near),
    enabled: names.includes(index),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const saving = usePairChange(index, () => {
    const run = () => goTo(indexAddress(index, `faq${query({ q: question })}`));
    const left = usesOfIndex(bot, index).length > 0 ? 'publish' : 'connect that index and publish';
    toast(`Added to ${index}. Visitors get the answer once you ${left}.`, { action: { label: 'Show', run } });
    setDraft(asked);
    onClose();
  });
  const addWording = (was: ListedPair) =>
    saving.mutate(
      { was, to: { ...was, wordings: [...was.wordings, question] } },
      { onError: () => nearest.refetch() },
    );
  const failure = saving.error ?? nearest.error ?? error;
  const isBlocked = !indexes || !question.trim() || saving.isPending;
  return (
    <Dialog
      title={title}
      size="lg"
      onClose={onClose}
      onSubmit={() => saving.mutate({ to: { question, answer, wordings: [] } })}
      footer={
        <>
          {names.length > 1 && (
            <Select aria-label="Index" className="mr-auto" options={names} value={index} onChange={choose} />
          )}
          <DialogButtons
            action="Add as a new pair"
            disabled={isBlocked || !answer.trim()}
            busy={saving.isPending}
            onClose={onClose}
          />
        </>
      }
    >
      {failure && <FailureNotice error={failure} />}
      {names.includes(index) && <UnusedNotice index={index} />}
      {given && (
        <div className="flex items-center justify-between gap-3">
          <p>The bot took it for “{given.question}”. If that was right, mend the answer there.</p>
          <Button
            size="sm"
            onClick={() => {
              onClose();
              goTo(indexAddress(given.index, `faq${query({ q: given.question })}`));
            }}
          >
            Open that pair
          </Button>
        </div>
      )}
      <Field label="Question">
        <Input dir="auto" value={question} onChange={(event) => type({ question: event.target.value })} />
      </Field>
      {names.includes(index) && (
        <Section
          title="Does one of these answer it?"
          className="gap-2"
          actions={<DelayedSearch aria-label="Find another pair" value={words} onSearch={setWords} />}
        >
          {nearest.isLoading && <Loading />}
          {nearest.data?.length === 0 && <p className="text-muted">No pair comes near.</p>}
          <ul aria-label="Nearest pairs" className="divide-y rounded-lg border empty:hidden">
            {nearest.data?.map((pair) => (
              <li key={JSON.stringify(pair)} className="flex items-center gap-3 px-3 py-1.5">
                <PairText pair={pair} />
                <Button
                  size="sm"
                  disabled={isBlocked}
                  onClick={() => (pair.found ? type({ answer: pair.answer }) : addWording(pair))}
                >
                  {pair.found ? 'Copy its answer' : 'Add as a wording'}
                </Button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Field label="A new answer">
        <Textarea
          dir="auto"
          rows={2}
          value={answer}
          onChange={(event) => type({ answer: event.target.value })}
        />
      </Field>
    </Dialog>
  );
}
