import { planPromotion, promote } from '@repartee/shared/authoring/edit/promote';
import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { type Candidate, candidateOf, settingsOf, usualSettings } from '@repartee/shared/prompts/candidate';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { findSource } from '@repartee/shared/prompts/reference';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useReleases } from '../../../kit/bot/releases';
import { edit, getBot } from '../../../kit/bot/store';
import { showOverlay } from '../../../kit/nav/panels';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Notice } from '../../../kit/ui/notice';
import { toast } from '../../../kit/ui/toast';
import { attempt } from '../attempt';
import { useVersionForm } from '../dialogs/version-form';
import { changeBench } from '../playground/bench';
import { parametersText } from '../settings-text';
import { sourceOf } from '../source';
import { changeTrial } from '../tried-draft';

interface PromoteProps {
  entry: PromptEntry;
  /** What it leaves out is as the version says, or else as the action does. */
  column: Candidate;
  /** The version is older than the default. */
  isRollback?: boolean;
  onClose(): void;
}

const publish = (): void => showOverlay('publish');

export function PromoteDialog({ entry, column, isRollback, onClose }: PromoteProps): ReactNode {
  const { name } = entry;
  const [verb, action] = isRollback ? ['Roll back', 'Roll back to'] : ['Promote', 'Promote'];
  // Promoting removes the draft, which must not change the dialog as it closes.
  const [{ source, candidate, plan, before }] = useState(() => {
    const bot = getBot();
    const source = sourceOf(entry, column.version);
    const candidate = candidateOf(source.version, {
      ...usualSettings(bot, name, source),
      ...settingsOf(column),
    });
    const standing = entry.versions.length > 0 ? attempt(() => findSource(bot.files, name)).value : undefined;
    const before = standing && candidateOf(standing.version, usualSettings(bot, name, standing));
    return { source, candidate, before, plan: planPromotion(bot, name, candidate) };
  });
  const form = useVersionForm(entry, source);
  const { live } = useReleases().data ?? {};
  const version = plan.makesVersion ? form.version : source.version;
  const isReady = !plan.makesVersion || form.isReady;

  function finish(thenPublish: boolean): void {
    if (
      !isReady ||
      !edit(`${action} ${name} ${version}`, () => promote(getBot(), name, candidate, form.submit()))
    )
      return;
    changeBench(name, { saved: undefined });
    changeTrial({ draft: undefined });
    onClose();
    if (thenPublish) publish();
    else
      toast(`${version} is the default. Visitors get it once you publish.`, {
        action: { label: 'Publish', run: publish },
      });
  }

  const rows = [
    ['Version', before?.version, version],
    ['Model', before && (before.model ?? 'none'), candidate.model ?? 'none'],
    [
      'Parameters',
      before && (parametersText(before.parameters) || 'none'),
      parametersText(candidate.parameters) || 'none',
    ],
  ];
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" disabled={!isReady}>
        {verb}
      </Button>
      <Button variant="primary" disabled={!isReady} onClick={() => finish(true)}>
        {verb} and publish
      </Button>
    </>
  );
  return (
    <Dialog
      title={`${action} ${versionTitle(source.version)} of ${name}`}
      description={`The simulator uses it at once. Visitors and applications ${live ? `stay on release ${live}` : 'get nothing'} until you publish.`}
      onSubmit={() => finish(false)}
      {...{ onClose, footer }}
    >
      <dl className="grid grid-cols-[6rem_1fr] gap-y-1 rounded-lg bg-canvas p-3">
        {rows.map(([label, was, now]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="flex flex-wrap items-center gap-1.5">
              {was && was !== now && (
                <>
                  <span className="text-muted">{was}</span>
                  <ArrowRight role="img" aria-label="becomes" className="size-3.5 text-muted" />
                </>
              )}
              <span className={was === now ? undefined : 'font-semibold'}>{now}</span>
            </dd>
          </div>
        ))}
      </dl>
      {plan.overruling.map(({ caller, keys }) => (
        <Notice key={JSON.stringify(caller.place)}>
          {caller.title} has its own{' '}
          {keys.map((key) => `${key.replace('_', ' ')} (${caller.own[key]})`).join(' and ')}. It is changed to
          follow this version.
        </Notice>
      ))}
      {plan.elsewhere.map(({ title, reference, place }) => (
        <Notice key={JSON.stringify(place)} tone="warn">
          {title} names {reference}, so it does not change.
        </Notice>
      ))}
      {plan.makesVersion && form.fields}
    </Dialog>
  );
}
