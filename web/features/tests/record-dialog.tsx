import { recordingPath } from '@repartee/shared/bot/schema/test-file';
import { writeRecording } from '@repartee/shared/dialogue/recording';
import { messageOf } from '@repartee/shared/errors';
import { describeComparison } from '@repartee/shared/testing/expect';
import { type AnswerChange, answerChanges, changedMuch } from '@repartee/shared/testing/record-again';
import { isWorthKeeping, type TestResult, type TestRun } from '@repartee/shared/testing/run-test';
import { acceptWords } from '@repartee/shared/testing/write-test';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { edit, getBot } from '../../kit/bot/store';
import { ProgressBar } from '../../kit/ui/bars';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { count } from '../../kit/ui/format';
import { Notice } from '../../kit/ui/notice';
import { Table } from '../../kit/ui/table';
import { toast } from '../../kit/ui/toast';
import { Checkbox } from '../../kit/ui/toggles';
import { eventText } from '../simulator/describe-event';
import { playTest } from './actions';
import { MarkedValue } from './marked';

/** A test that was played with real calls, of which nothing is saved yet. */
interface Proposal {
  test: TestResult;
  run?: TestRun;
  /** Why it has no new recording. */
  fault?: string;
  changes: AnswerChange[];
  /** The expectations, other than exact words, that the new answers do not meet. */
  unmet: string[];
  /** An answer changed much, so the author must tick it. */
  needsReading?: boolean;
}

async function propose(test: TestResult, signal: AbortSignal): Promise<Proposal> {
  const run = await playTest({ id: test.id, record: true, keepEffects: true }, signal).catch(messageOf);
  if (typeof run === 'string') return { test, fault: run, changes: [], unmet: [] };
  const { result } = run;
  const trouble = result.steps.find((step) => step.trouble)?.trouble ?? result.failure;
  if (!isWorthKeeping(run)) return { test, fault: trouble?.message, changes: [], unmet: [] };
  const unmet = result.steps.flatMap(({ comparisons, outcome }, index) =>
    comparisons
      .filter(({ name, verdict }) => verdict !== 'pass' && !(name === 'replies' && outcome.by_model))
      .map((unmet) => `Turn ${index + 1}: ${unmet.reason ?? describeComparison(unmet)}`),
  );
  const changes = answerChanges(getBot(), result, test);
  const needsReading = changes.some((change) => changedMuch(change, getBot().settings.language));
  return { test, run, changes, unmet, needsReading };
}

function save(proposals: Proposal[]): boolean {
  return edit('Record tests', (files) => {
    const changes = proposals.flatMap(({ test: { id, file }, run }): [string, string | null][] => {
      const text = files.get(file);
      if (!run || text === undefined) return [];
      return [
        [recordingPath(id), writeRecording(run.recording)],
        [file, acceptWords(text, run.result)],
      ];
    });
    return new Map(changes.filter(([path, text]) => text !== (files.get(path) ?? null)));
  });
}

function Answers({ name, changes }: { name: string; changes: AnswerChange[] }): ReactNode {
  if (changes.length === 0) return <p className="text-muted">The answers are the same.</p>;
  return (
    <div className="overflow-hidden rounded-lg border">
      <Table aria-label={`Answers in ${name}`} className="table-fixed">
        <thead>
          <tr>
            <th className="w-1/5">Message</th>
            <th>Old answer</th>
            <th>New answer</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ turn, event, was, is }) => (
            <tr key={turn}>
              <th scope="row" dir="auto" className="wrap-anywhere">
                {eventText(event)}
              </th>
              <td>
                {was ? (
                  <MarkedValue was={was} is={is} side="was" />
                ) : (
                  <span className="text-muted">None was kept</span>
                )}
              </td>
              <td>
                <MarkedValue was={was ?? is} is={is} side="is" />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

/** Records tests with real calls, and saves the ones whose new answers the author accepts. */
export function RecordDialog({ tests: given, onClose }: { tests: TestResult[]; onClose(): void }): ReactNode {
  const [tests] = useState(given);
  const [proposals, setProposals] = useState<Proposal[]>();
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const stop = useRef<AbortController>(undefined);
  useEffect(() => () => stop.current?.abort(), []);
  const isChosen = ({ test, run, unmet, needsReading }: Proposal): boolean =>
    !!run && (choices[test.id] ?? (unmet.length === 0 && !needsReading));
  const chosen = proposals?.filter(isChosen) ?? [];
  const isRecording = proposals !== undefined && proposals.length < tests.length;

  async function record(): Promise<void> {
    stop.current = new AbortController();
    const { signal } = stop.current;
    setProposals([]);
    for (const test of tests) {
      const proposal = await propose(test, signal);
      if (signal.aborted) return;
      setProposals((earlier = []) => [...earlier, proposal]);
    }
  }

  function accept(): void {
    if (save(chosen)) toast(`Recorded ${count(chosen.length, 'test')}`);
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      {proposals ? (
        <Button variant="primary" disabled={isRecording || chosen.length === 0} onClick={accept}>
          Accept {count(chosen.length, 'test')}
        </Button>
      ) : (
        <Button variant="primary" onClick={record}>
          Record
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      size={proposals ? 'xl' : 'md'}
      title={`Record ${count(tests.length, 'test')}`}
      description={
        proposals
          ? 'Nothing is saved until you accept it.'
          : 'Models are really asked. A request with effects, such as a booking, is really sent unless the old recording has its reply. You see the answers before anything is saved.'
      }
      {...{ footer, onClose }}
    >
      {isRecording && <ProgressBar label="Tests recorded" value={proposals.length / tests.length} />}
      {proposals?.map((proposal) => {
        const { test, run, fault, changes, unmet, needsReading } = proposal;
        return (
          <section key={test.id} aria-label={test.name} className="flex flex-col gap-2">
            <Checkbox
              className="font-semibold"
              label={test.name}
              disabled={!run}
              checked={isChosen(proposal)}
              onChange={(checked) => setChoices({ ...choices, [test.id]: checked })}
            />
            {run ? (
              <Answers name={test.name} changes={changes} />
            ) : (
              <Notice tone="bad" title="Not recorded">
                {fault}
              </Notice>
            )}
            {needsReading && (
              <Notice tone="warn">An answer changed much. Read it, and tick the test if it is right.</Notice>
            )}
            {unmet.length > 0 && (
              <Notice tone="warn" title="With these answers the test fails">
                <span className="whitespace-pre-wrap">{unmet.join('\n')}</span>
              </Notice>
            )}
          </section>
        );
      })}
    </Dialog>
  );
}
