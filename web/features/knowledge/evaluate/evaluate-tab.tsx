import { Download, ListChecks, Plus, Sparkles, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import type { IndexStatus } from '../../../kit/api/client';
import { editFile, useBot } from '../../../kit/bot/store';
import { goToPlace } from '../../../kit/nav/places';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { FileButton } from '../../../kit/ui/file-drop';
import { count } from '../../../kit/ui/format';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { Notice } from '../../../kit/ui/notice';
import { Select } from '../../../kit/ui/select';
import { Segmented } from '../../../kit/ui/tabs';
import { nameError } from '../index-actions';
import { GenerateDialog } from './generate-dialog';
import { QuestionDialog } from './question-dialog';
import { exportQuestions, importQuestions, openSet, setNames } from './question-sets';
import { QuestionTable } from './question-table';
import { RunPanel } from './run-panel';

const FIRST_SET = 'main';

export function EvaluateTab({ status }: { status: IndexStatus }): ReactNode {
  const bot = useBot();
  const [search, setSearch] = useSearchParams();
  const names = setNames(bot, status.name);
  const set = openSet(
    bot,
    status.name,
    names.find((name) => name === search.get('set')) ?? names[0] ?? FIRST_SET,
  );
  const [dialog, setDialog] = useState<'generate' | { at?: number }>();
  const { questions } = set;
  const view = search.get('view') === 'results' && questions?.length ? 'results' : 'questions';

  async function createSet(): Promise<void> {
    const name = await askForName({
      title: 'New question set',
      action: 'Create',
      validate: (wanted) => nameError(wanted, names),
    });
    if (
      name &&
      editFile(`Create the set ${name}`, openSet(bot, status.name, name).file, () => 'questions: []\n')
    )
      setSearch({ set: name });
  }
  async function deleteSet(): Promise<void> {
    const description = `It has ${count(questions?.length ?? 0, 'question')}.`;
    if (
      await askToConfirm({
        title: `Delete the set ${set.name}?`,
        description,
        action: 'Delete',
        danger: true,
      })
    ) {
      editFile(`Delete the set ${set.name}`, set.file, () => null);
    }
  }

  const size = questions?.length ? 'sm' : 'md';
  const ways = (
    <div className="flex flex-wrap justify-center gap-1.5">
      <Button
        needs="editor"
        size={size}
        icon={Plus}
        variant={size === 'md' ? 'primary' : 'secondary'}
        onClick={() => setDialog({})}
      >
        Add a question
      </Button>
      <FileButton
        needs="editor"
        size={size}
        accept=".csv,.tsv,.xlsx,.json,.jsonl"
        onFiles={([file]) => file && importQuestions(set, file)}
      >
        Import
      </FileButton>
      <Button needs="editor" size={size} icon={Sparkles} onClick={() => setDialog('generate')}>
        Write with a model
      </Button>
    </div>
  );
  return (
    <>
      {names.length > 0 && (
        <div className="flex items-center gap-1.5 border-b px-3.5 py-2">
          <Select
            aria-label="Question set"
            size="sm"
            className="w-40"
            value={set.name}
            onChange={(name) => setSearch({ set: name, view })}
            options={names}
          />
          <MoreMenu label="Actions for question sets">
            <MenuItem needs="editor" icon={Plus} onSelect={createSet}>
              New set
            </MenuItem>
            <MenuItem icon={Download} onSelect={() => exportQuestions(set)}>
              Download as CSV
            </MenuItem>
            <MenuSeparator />
            <MenuItem needs="editor" icon={Trash2} danger onSelect={deleteSet}>
              Delete this set
            </MenuItem>
          </MoreMenu>
          {!!questions?.length && (
            <Segmented
              aria-label="View"
              className="ml-auto"
              value={view}
              onChange={(next) => setSearch({ set: set.name, view: next })}
              options={[
                { value: 'questions', label: `Questions (${questions.length})` },
                { value: 'results', label: 'Results' },
              ]}
            />
          )}
        </div>
      )}
      {!questions ? (
        <Notice
          tone="bad"
          title={`${set.file} cannot be read`}
          className="m-3.5"
          action={
            <Button size="sm" onClick={() => goToPlace({ file: set.file })}>
              Open it
            </Button>
          }
        />
      ) : questions.length === 0 ? (
        <EmptyState icon={ListChecks} title="Measure the answers" action={ways}>
          Collect questions with the passages that answer them, then see how often the index finds those, and
          whether other settings do better. An import needs a column named question, and may have answer,
          document and passage.
        </EmptyState>
      ) : view === 'results' ? (
        <RunPanel
          key={set.file}
          index={status.name}
          set={set.name}
          setFile={set.file}
          questions={questions}
        />
      ) : (
        <QuestionTable
          set={set}
          ways={ways}
          onEdit={(at) => setDialog({ at })}
          onRun={() => setSearch({ set: set.name, view: 'results' })}
        />
      )}
      {dialog === 'generate' && (
        <GenerateDialog index={status.name} set={set} onClose={() => setDialog(undefined)} />
      )}
      {typeof dialog === 'object' && (
        <QuestionDialog status={status} set={set} at={dialog.at} onClose={() => setDialog(undefined)} />
      )}
    </>
  );
}
