import { isDraft } from '@repartee/shared/bot/schema/prompt-labels';
import { checksumOf } from '@repartee/shared/prompts/front-matter';
import { filesOfPrompt, type PromptEntry, tryPrompt } from '@repartee/shared/prompts/library';
import { TemplateError } from '@repartee/shared/templates/error';
import { bodyChecksum } from '@repartee/shared/testing/prompt-eval/column';
import type { Column } from '@repartee/shared/testing/prompt-eval/run';
import type { ReactNode } from 'react';
import { timeAgo } from '../../../kit/ui/format';
import { useKeptRuns } from './run-store';
import { ScoreBadge } from './score-badge';

/** The latest score of a version with its own model, which it may have earned as a draft. */
export function VersionScore({ entry, version }: { entry: PromptEntry; version: string }): ReactNode {
  const runs = useKeptRuns(entry.name).filter(({ status }) => status === 'finished');
  const file = filesOfPrompt(entry).find((each) => each.version === version);
  const prompt = file && tryPrompt(file);
  if (!file || !prompt || prompt instanceof TemplateError) return null;
  const [checksum, body] = [checksumOf(file.text), bodyChecksum(file.text)];
  const { model, parameters } = prompt.metadata;
  const isIt = (column: Column): boolean =>
    column.name === entry.name &&
    (column.checksum === checksum ||
      (isDraft(column.version) && !isDraft(version) && column.body === body)) &&
    (model === undefined || column.model === model) &&
    Object.entries(parameters).every(([key, value]) => (Object(column.parameters)[key] ?? value) === value);
  const run = runs.find(({ columns }) => columns.some(isIt));
  const position = run?.columns.findIndex(isIt) ?? -1;
  const score = run?.scores[position];
  if (!run || !score) return null;
  return (
    <ScoreBadge
      score={score}
      title={`On ${run.dataset} with ${run.columns[position]?.model}, ${timeAgo(run.created)}`}
    />
  );
}
