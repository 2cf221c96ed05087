import { fold } from '@repartee/shared/text/fold';
import { ClipboardPaste, MessagesSquare, Plus } from 'lucide-react';
import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { useSearchParams } from 'wouter';
import type { IndexStatus, ListedPair } from '../../../kit/api/client';
import { indexAddress } from '../../../kit/nav/addresses/knowledge';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { DelayedSearch } from '../../../kit/ui/delayed-search';
import { EmptyState } from '../../../kit/ui/empty-state';
import { FileButton } from '../../../kit/ui/file-drop';
import { PanelBody } from '../../../kit/ui/layout';
import { pickedFiles } from '../../../kit/ui/named-files';
import { Notice } from '../../../kit/ui/notice';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Loading } from '../../../kit/ui/spinner';
import { uploadFiles, useUploads } from '../documents/uploads';
import { indexKey } from '../queries';
import { type Draft, draftOf, useDrafts } from './drafts';
import { PairForm } from './pair-form';
import { PairRow } from './pair-row';
import { PastePairsDialog } from './paste-dialog';
import { usePairs } from './queries';
import { SourceHeading } from './source-heading';

const NEW = 'new';

/** A pair's key outlasts changes to its answer and to other pairs. */
function rowsOf(pairs: ListedPair[]): { key: string; pair: ListedPair; text: string }[] {
  const uses = new Map<string, number>();
  return pairs.map((pair) => {
    const name = `${pair.document}\n${pair.question}`;
    uses.set(name, (uses.get(name) ?? 0) + 1);
    const text = fold([pair.question, pair.answer, ...pair.wordings].join('\n'));
    return { key: `${name}\n${uses.get(name)}`, pair, text };
  });
}

export function PairsTab({ status }: { status: IndexStatus }): ReactNode {
  const { name: index, files, busy } = status;
  const { data: pairs, error } = usePairs(status);
  const [search, setSearch] = useSearchParams();
  const [drafts, setDraft] = useDrafts(index);
  const [focused, setFocused] = useState<string>();
  const [isPasting, setPasting] = useState(false);
  const [pasted, setPasted] = useState('');
  const uploads = useUploads().filter(({ target }) => target === indexKey(index));
  const words = search.get('q') ?? '';
  const wanted = fold(words).split(/\s+/);
  const rows = useMemo(() => rowsOf(pairs ?? []), [pairs]);
  const paged = usePaged(rows.filter(({ text }) => wanted.every((word) => text.includes(word))));
  if (!pairs) return error ? <FailureNotice error={error} /> : <Loading />;

  const open = (key: string, pair?: ListedPair) => {
    setDraft(key, drafts[key] ?? draftOf(pair));
    setFocused(key);
  };
  const formFor = (key: string, draft: Draft) => (
    <PairForm
      {...{ index, draft }}
      saved={rows.find((row) => row.key === key && !row.pair.found)?.pair}
      takesFocus={key === focused}
      onChange={(next) => setDraft(key, next)}
      onPasteCells={(text) => {
        setPasted(text);
        setPasting(true);
      }}
    />
  );
  // What is being typed stays in sight, even when its pair has gone or the search leaves it out.
  const loose = Object.entries(drafts).filter(([key]) => !paged.shown.some((row) => row.key === key));
  const isEmpty = pairs.length + loose.length === 0;
  const size = isEmpty ? 'md' : 'sm';
  const ways = (
    <>
      <Button
        needs="editor"
        size={size}
        variant={isEmpty ? 'primary' : 'secondary'}
        icon={ClipboardPaste}
        onClick={() => setPasting(true)}
      >
        {isEmpty ? 'Paste from a spreadsheet' : 'Paste'}
      </Button>
      <FileButton needs="editor" size={size} onFiles={(picked) => uploadFiles(index, pickedFiles(picked))}>
        Upload
      </FileButton>
      <Button needs="editor" size={size} icon={Plus} onClick={() => open(NEW)}>
        New pair
      </Button>
    </>
  );
  const failure = uploads.find((upload) => upload.error) ?? files.find(({ state }) => state === 'failed');
  return (
    <section aria-label="Questions and answers" className="flex min-h-0 flex-1 flex-col">
      {failure && (
        <Notice
          tone="warn"
          className="m-2"
          action={
            <Button size="sm" onClick={() => goTo(indexAddress(index))}>
              See why
            </Button>
          }
        >
          {failure.name} could not be added.
        </Notice>
      )}
      {isEmpty && ((busy && files.length > 0) || uploads.some((upload) => !upload.error)) ? (
        <Loading />
      ) : isEmpty ? (
        <EmptyState
          icon={MessagesSquare}
          title={
            files.length > 0
              ? 'No questions and answers in these documents'
              : 'Add your questions and answers'
          }
          action={ways}
        >
          The bot gives an answer whole, as you wrote it, and asks "Did you mean" when it is unsure. A file
          needs columns named Question and Answer, lines with Q: and A:, or questions as headings.
        </EmptyState>
      ) : (
        <>
          <div className="flex flex-wrap items-center gap-1.5 border-b px-3.5 py-2">
            {ways}
            <DelayedSearch
              aria-label="Search the pairs"
              className="ml-auto min-w-40 max-w-64 flex-1"
              value={words}
              onSearch={(q) => {
                // A row that the search draws afresh must not take the focus from it.
                setFocused(undefined);
                setSearch(q ? { q } : {}, { replace: true });
              }}
            />
          </div>
          <PanelBody className="p-0">
            {loose.map(([key, draft]) => (
              <div key={key} className="border-b">
                {formFor(key, draft)}
              </div>
            ))}
            {paged.shown.map(({ key, pair }, at) => {
              const { document } = pair;
              const draft = drafts[key];
              return (
                <Fragment key={key}>
                  {document !== paged.shown[at - 1]?.pair.document && (
                    <SourceHeading
                      known={pairs}
                      {...{ status, document }}
                      pairs={pairs.filter((other) => other.document === document)}
                    />
                  )}
                  <article aria-label={pair.question} className="border-b">
                    {draft ? (
                      formFor(key, draft)
                    ) : (
                      <PairRow
                        {...{ index, pair, words }}
                        takesFocus={key === focused}
                        onEdit={() => open(key, pair)}
                      />
                    )}
                  </article>
                </Fragment>
              );
            })}
            <ShowMore paged={paged} />
            {words && paged.shown.length === 0 && (
              <p role="status" className="p-8 text-center text-muted">
                No question, wording or answer has all of these words.
              </p>
            )}
          </PanelBody>
        </>
      )}
      {isPasting && (
        <PastePairsDialog
          index={index}
          known={pairs}
          text={pasted}
          onText={setPasted}
          onClose={() => setPasting(false)}
        />
      )}
    </section>
  );
}
