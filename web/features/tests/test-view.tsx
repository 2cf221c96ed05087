import type { NamedFile } from '@repartee/shared/bot/bot';
import type { TestData } from '@repartee/shared/bot/schema/test-file';
import { wantsRecording } from '@repartee/shared/testing/record-again';
import { hasFailed, type StepResult, type TestResult } from '@repartee/shared/testing/run-test';
import { canAccept } from '@repartee/shared/testing/write-test';
import { useMutation } from '@tanstack/react-query';
import { Check, CircleDot, MessageSquare, Pencil, Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FileEditor } from '../../kit/editor/file-editor';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { PageBody, PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { scrollIntoView } from '../../kit/ui/scroll';
import { Loading } from '../../kit/ui/spinner';
import { Tabs } from '../../kit/ui/tabs';
import { eventText } from '../simulator/describe-event';
import { accept, deleteTest, openTurn } from './actions';
import { Differences } from './differences';
import { ExpectationsDialog } from './expectations-dialog';
import { ExpectedAsking } from './expected-asking';
import { RecordDialog } from './record-dialog';
import { useIsRunning, useResults } from './results';

const tabs = [
  { value: 'result', label: 'Result' },
  { value: 'yaml', label: 'YAML' },
] as const;

export function TestView({
  source,
  line,
}: {
  source: NamedFile<TestData>;
  line: number | undefined;
}): ReactNode {
  const { name: id, file, data } = source;
  const [tab, setTab] = useState(line ? 'yaml' : 'result');
  const { report, failure } = useResults();
  const result = report?.tests.find((test) => test.id === id);
  const [isRecording, setRecording] = useState(false);
  const menu = (
    <MoreMenu needs="editor" label="More about this test">
      <MenuItem icon={CircleDot} disabled={!result} onSelect={() => setRecording(true)}>
        Record its outside calls
      </MenuItem>
      <MenuItem icon={Trash2} danger onSelect={() => deleteTest(id, file)}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
  return (
    <>
      <PanelHeader
        title={data?.name || id}
        actions={
          <>
            <Tabs aria-label="View" value={tab} onChange={setTab} tabs={tabs} />
            {menu}
          </>
        }
      />
      {isRecording && result && <RecordDialog tests={[result]} onClose={() => setRecording(false)} />}
      {tab === 'yaml' && <FileEditor path={file} line={line} />}
      {tab === 'result' && (
        <PageBody className="gap-3">
          {failure && (
            <Notice tone="warn" title="The tests could not be run">
              {failure}
            </Notice>
          )}
          {!failure && !result && <Loading label="Running" />}
          {result && (
            <>
              <ResultNotice
                result={result}
                onEdit={() => setTab('yaml')}
                onRecord={() => setRecording(true)}
              />
              <ol aria-label="Turns" className="flex flex-col gap-2">
                {result.steps.map((step, index) => (
                  <Step
                    key={index}
                    source={source}
                    step={step}
                    turn={index + 1}
                    isFirstFailure={index + 1 === result.failure?.turn}
                  />
                ))}
              </ol>
            </>
          )}
        </PageBody>
      )}
    </>
  );
}

const isStale = (fault?: { code: string }): boolean => fault?.code === 'stale_recording';

interface ResultNoticeProps {
  result: TestResult;
  onEdit(): void;
  onRecord(): void;
}

function ResultNotice({ result, onEdit, onRecord }: ResultNoticeProps): ReactNode {
  const isRunning = useIsRunning();
  const { failure } = result;
  const record = wantsRecording(result) && (
    <Button needs="editor" size="sm" onClick={onRecord}>
      {isStale(failure) ? 'Record again' : 'Record'}
    </Button>
  );
  const note =
    result.withoutModel &&
    'It ran as the bot does with no model. Record it to test the answers that the model gives.';
  if (!failure)
    return (
      <Notice tone="good" title="Passes" action={record}>
        {note}
      </Notice>
    );
  if (!failure.turn) {
    return (
      <Notice
        tone="bad"
        title="This test cannot be run"
        action={
          <Button size="sm" onClick={onEdit}>
            Edit it
          </Button>
        }
      >
        Line {failure.line}: {failure.message}
      </Notice>
    );
  }
  if (isStale(failure))
    return (
      <Notice tone="warn" title={`The recording is out of date from turn ${failure.turn}`} action={record}>
        A test replays what models and services answered before, and cannot tell what they would answer now.
      </Notice>
    );
  const action = (
    <>
      {record}
      {canAccept(result) && (
        <Button needs="editor" size="sm" disabled={isRunning} onClick={() => accept(result)}>
          Accept the new result
        </Button>
      )}
    </>
  );
  return (
    <Notice tone="bad" title={`Fails at turn ${failure.turn}`} action={action}>
      {note}
    </Notice>
  );
}

interface StepProps {
  source: NamedFile<TestData>;
  step: StepResult;
  turn: number;
  isFirstFailure: boolean;
}

function Step({ source, step, turn, isFirstFailure }: StepProps): ReactNode {
  const { event, outcome, trouble } = step;
  // With no recording, the reply and what it fails are the test's doing, and not the bot's.
  const isUnplayed = trouble?.code.endsWith('_recording');
  const comparisons = isUnplayed ? [] : step.comparisons;
  const opening = useMutation({ mutationFn: () => openTurn(source.name, turn) });
  const [isEditing, setEditing] = useState(false);
  const failed = hasFailed(step);
  const unmet = comparisons.filter(({ verdict }) => verdict !== 'pass');
  const met = new Set(comparisons.filter(({ verdict }) => verdict === 'pass').map(({ name }) => name));
  const open = {
    icon: MessageSquare,
    size: 'sm',
    busy: opening.isPending,
    onClick: () => opening.mutate(),
  } as const;
  return (
    <li
      ref={isFirstFailure ? scrollIntoView : undefined}
      aria-label={`Turn ${turn}`}
      className={cn('flex flex-col gap-2 rounded-xl border p-3', failed && !isUnplayed && 'border-bad/50')}
    >
      <div className="flex items-center gap-2">
        <Badge tone={failed ? 'bad' : 'neutral'} className="tabular-nums">
          {failed && <X aria-hidden />}
          {turn}
          {failed && <span className="sr-only"> failed</span>}
        </Badge>
        <span dir="auto" className="wrap-anywhere min-w-0 flex-1 font-semibold">
          {eventText(event)}
        </span>
        <IconButton
          needs="editor"
          size="sm"
          icon={Pencil}
          label={`Edit what turn ${turn} should do`}
          onClick={() => setEditing(true)}
        />
        {failed ? (
          <Button {...open}>Open in the simulator</Button>
        ) : (
          <IconButton {...open} label={`Open turn ${turn} in the simulator`} />
        )}
      </div>
      {!isUnplayed &&
        !unmet.some(({ name, reason }) => name === 'replies' || reason) &&
        outcome.replies.length > 0 && (
          <p dir="auto" className="wrap-anywhere whitespace-pre-wrap text-muted">
            {outcome.replies.join('\n')}
          </p>
        )}
      <ExpectedAsking source={source} index={turn - 1} actual={outcome.asking} />
      {trouble && <Notice tone="warn">{trouble.message}</Notice>}
      {unmet.length > 0 && (
        <Differences
          headings={['Expected', 'Actual']}
          changes={unmet.map(({ name, expected, actual, reason }) => ({
            name,
            was: expected,
            is: actual,
            reason,
          }))}
        />
      )}
      {met.size > 0 && (
        <div className="flex flex-wrap gap-1">
          {[...met].map((name) => (
            <Badge key={name} tone="good">
              <Check aria-hidden />
              {name}
            </Badge>
          ))}
        </div>
      )}
      {isEditing && (
        <ExpectationsDialog
          {...{ source, outcome }}
          index={turn - 1}
          message={eventText(event)}
          onClose={() => setEditing(false)}
        />
      )}
    </li>
  );
}
