import type { Place } from '@repartee/shared/bot/problem';
import { adviceFor } from '@repartee/shared/testing/explore/gap-advice';
import { findingKinds, type Gap, type VisitorFinding } from '@repartee/shared/testing/explore/report';
import { FlaskConical, MessageSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { closeOverlay } from '../../../kit/nav/panels';
import { goToPlace } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { openInSimulator, saveAsTests } from '../actions';

const gapNames: Record<Gap['reason'], string> = {
  web_call: 'Web call',
  model: 'Model',
  condition: 'Condition',
  answer: 'Answer',
  message: 'Not reached',
  channel: 'Channel',
  language: 'Language',
  limit: 'Limit',
};

function ShowWhere({ place }: { place: Place | undefined }): ReactNode {
  if (!place) return null;
  const show = () => {
    closeOverlay();
    goToPlace(place);
  };
  return (
    <Button size="sm" variant="ghost" onClick={show}>
      Show where
    </Button>
  );
}

function FindingRow({ finding }: { finding: VisitorFinding }): ReactNode {
  const { kind, message, advice, place, locale, takes, expect } = finding;
  const language = useBotSlice((bot) => bot.settings.language);
  const name = `Mended: ${findingKinds[kind].toLowerCase()} in ${takes.at(-1)?.before.route ?? place?.file.replace(/^.*\/|\.\w+$/g, '') ?? 'the bot'}`;
  const open = () => {
    closeOverlay();
    openInSimulator(takes);
  };
  return (
    <li className="wrap-anywhere flex flex-col gap-1.5 px-3 py-2.5">
      <div className="flex gap-1.5">
        <Badge tone="bad">{findingKinds[kind]}</Badge>
        {locale !== language && <Badge>{locale}</Badge>}
      </div>
      <p>{message}</p>
      <p className="text-muted text-sm">{advice}</p>
      <div className="flex flex-wrap gap-1.5">
        <Button size="sm" icon={MessageSquare} onClick={open}>
          Open in the simulator
        </Button>
        <Button
          needs="editor"
          size="sm"
          icon={FlaskConical}
          onClick={() => saveAsTests([{ name, takes, expect }])}
        >
          Make it a test
        </Button>
        <ShowWhere place={place} />
      </div>
    </li>
  );
}

export function FindingList({ findings }: { findings: readonly VisitorFinding[] }): ReactNode {
  return (
    <ul aria-label="Faults" className="divide-y rounded-xl border bg-surface">
      {findings.map((finding) => (
        <FindingRow key={JSON.stringify([finding.message, finding.place])} finding={finding} />
      ))}
    </ul>
  );
}

export function GapList({ gaps }: { gaps: readonly Gap[] }): ReactNode {
  return (
    <ul aria-label="Not tried" className="divide-y rounded-xl border bg-surface">
      {gaps.map((gap) => (
        <li
          key={JSON.stringify([gap.message, gap.place])}
          className="flex min-h-10 items-center gap-2 px-3 py-1.5"
        >
          <Badge>{gapNames[gap.reason]}</Badge>
          <div className="wrap-anywhere min-w-0 flex-1">
            <p>{gap.message}</p>
            <p className="text-muted text-sm">{adviceFor(gap)}</p>
          </div>
          <ShowWhere place={gap.place} />
        </li>
      ))}
    </ul>
  );
}
