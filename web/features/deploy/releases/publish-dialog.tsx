import { loadBot } from '@repartee/shared/bot/load';
import {
  describeFailure,
  MAX_NOTE_LENGTH,
  publishSteps,
  type ReleaseChecks,
  rolledBackRelease,
  verdictOf,
} from '@repartee/shared/releases/release';
import { Check, Circle } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { PublishProgress } from '../../../kit/api/client';
import { useProblems } from '../../../kit/bot/problems';
import { useReleases } from '../../../kit/bot/releases';
import { useBot } from '../../../kit/bot/store';
import { closeOverlay } from '../../../kit/nav/panels';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input } from '../../../kit/ui/input';
import { Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Spinner } from '../../../kit/ui/spinner';
import { useIsRunning, useResults } from '../../tests/results';
import { VisitorsSection } from '../../tests/visitors/publish-section';
import { ChangeList } from './change-list';
import { NextSteps } from './next-steps';
import { DRAFT_AGAINST_LIVE } from './queries';
import { usePublishing } from './use-publishing';
import { Findings, VerdictBadges } from './verdict-view';

export function PublishDialog(): ReactNode {
  const { progress, result, failure, start, cancel } = usePublishing();
  const list = useReleases().data;
  const { live, releases = [] } = list ?? {};
  const rolledBack = list && rolledBackRelease(list);
  const [note, setNote] = useState('');
  const [reason, setReason] = useState('');
  const [triedToClose, setTriedToClose] = useState(false);
  const [open, setOpen] = useState<string>();
  const draft = useDraftVerdict();

  if (result?.release) return <Published number={result.release} verdict={result} />;
  const title = `Publish release ${(releases[0]?.number ?? 0) + 1}`;
  if (progress) {
    return (
      <Dialog
        key="running"
        title="Publishing"
        description="Visitors notice nothing until the last step is done."
        // A stray Escape or click must not throw the work away.
        onClose={() => setTriedToClose(true)}
        footer={
          <Button disabled={progress.step === 'store'} onClick={cancel}>
            Cancel
          </Button>
        }
      >
        <Steps progress={progress} />
        {triedToClose && <Notice tone="info">Publishing goes on. To stop it, press Cancel.</Notice>}
      </Dialog>
    );
  }

  // The server's word replaces what the studio knew beforehand.
  const verdict = result ?? draft.verdict;
  const failed = describeFailure(verdict);
  const isBlocked = !draft.loads || (failed !== '' && !reason.trim());
  return (
    <Dialog
      size="lg"
      title={title}
      description="The draft is frozen, checked and tested. Visitors get it from their next message."
      onClose={closeOverlay}
      onSubmit={() => isBlocked || start({ note, override: failed ? reason : undefined })}
      footer={
        <>
          <Button onClick={closeOverlay}>Cancel</Button>
          {result && <Button onClick={() => start({ note })}>Check again</Button>}
          <Button type="submit" variant={failed && draft.loads ? 'danger' : 'primary'} disabled={isBlocked}>
            {failed && draft.loads ? 'Publish anyway' : 'Publish'}
          </Button>
        </>
      }
    >
      {(failure || result) && (
        <Notice tone="bad" title="Nothing was published">
          {failure ?? `The frozen draft has ${failed}.`}
        </Notice>
      )}
      {rolledBack && (
        <Notice tone="warn" title={`This undoes the rollback to release ${live}`}>
          A rollback leaves the draft as it is. Whatever it still has of release {rolledBack} goes live again,
          and is among the changes below.
        </Notice>
      )}
      <Field label="Note" hint="Optional. It is kept with the release.">
        <Input
          value={note}
          maxLength={MAX_NOTE_LENGTH}
          placeholder="What is new?"
          onChange={(event) => setNote(event.target.value)}
        />
      </Field>
      <Section
        title="Check and tests"
        actions={draft.loads && <VerdictBadges verdict={verdict} isTesting={!result && draft.isTesting} />}
      >
        {!draft.loads && (
          <Notice tone="bad">A bot that does not load cannot be published. Mend it first.</Notice>
        )}
        <Findings verdict={verdict} />
        {failed && draft.loads && (
          <Field label="Reason to publish anyway" hint="It is recorded with your name and what failed.">
            <Input
              value={reason}
              maxLength={MAX_NOTE_LENGTH}
              onChange={(event) => setReason(event.target.value)}
            />
          </Field>
        )}
      </Section>
      <VisitorsSection />
      <Section title={live ? `Changes since release ${live}` : 'What goes live'}>
        <ChangeList sides={DRAFT_AGAINST_LIVE} open={open} onOpen={setOpen} />
      </Section>
    </Dialog>
  );
}

/** What the studio's own checks and test runs say of the draft. */
function useDraftVerdict(): { verdict: ReleaseChecks; loads: boolean; isTesting: boolean } {
  const bot = useBot();
  const loads = useMemo(() => loadBot(bot.files, bot).bot !== undefined, [bot]);
  const isTesting = useIsRunning() && bot.yaml.test.size > 0;
  const tests = useResults(({ report }) => report?.tests);
  return { verdict: verdictOf(useProblems(), (!isTesting && tests) || []), loads, isTesting };
}

function Steps({ progress: { step, share } }: { progress: PublishProgress }): ReactNode {
  const steps = Object.entries(publishSteps);
  const current = steps.findIndex(([name]) => name === step);
  return (
    <>
      <ol className="flex flex-col gap-2">
        {steps.map(([name, title], at) => (
          <li
            key={name}
            aria-current={at === current ? 'step' : undefined}
            className={cn('flex items-center gap-2', at > current && 'text-muted')}
          >
            {at < current && <Check aria-hidden className="text-good" />}
            {at === current && <Spinner className="text-accent-ink" />}
            {at > current && <Circle aria-hidden />}
            {title}
          </li>
        ))}
      </ol>
      <ProgressBar label={publishSteps[step]} value={(current + share) / steps.length} />
    </>
  );
}

function Published({ number, verdict }: { number: number; verdict: ReleaseChecks }): ReactNode {
  return (
    <Dialog
      title={`Release ${number} is live`}
      description="Go on editing: the draft reaches visitors only when you publish again."
      onClose={closeOverlay}
      footer={
        <Button variant="primary" onClick={closeOverlay}>
          Done
        </Button>
      }
    >
      <div className="flex gap-1.5">
        <VerdictBadges verdict={verdict} />
      </div>
      <Findings verdict={verdict} />
      <NextSteps />
    </Dialog>
  );
}
