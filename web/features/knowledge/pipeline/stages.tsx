import type { IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import type { ReactNode } from 'react';
import { cn } from '../../../kit/ui/cn';

interface Stage {
  title: string;
  purpose: string;
  summary(settings: IndexSettings): string;
}

/** The keys of index.yaml that are stages, in the order in which they work. */
export const stages = {
  chunk: {
    title: 'Chunks',
    purpose: 'Documents are cut into the pieces that are searched.',
    summary: ({ chunk }) => (chunk.method === 'whole' ? 'whole' : `${chunk.size} characters`),
  },
  rephrase: {
    title: 'Rephrase',
    purpose: 'The question can be reworded before the search.',
    summary: ({ rephrase }) => rephrase.method,
  },
  tags: {
    title: 'Tags',
    purpose: 'Tags narrow a search to some of the chunks.',
    summary: ({ tags }) =>
      tags.extract
        ? 'by model'
        : tags.filter.length > 0 || tags.from_question !== 'none'
          ? 'filtered'
          : 'none',
  },
  keywords: {
    title: 'Keywords',
    purpose: 'Finds the chunks that have the words of the question.',
    summary: ({ keywords }) => keywords.method,
  },
  vectors: {
    title: 'Vectors',
    purpose: 'Finds the chunks that are close in meaning. A change here indexes the documents again.',
    summary: ({ vectors }) => vectors.method,
  },
  fuse: {
    title: 'Fuse',
    purpose: 'Merges what keywords and vectors found into one list.',
    summary: ({ fuse }) => fuse.method.replace('_', ' '),
  },
  rerank: {
    title: 'Rerank',
    purpose: 'Scores the candidates against the question, and keeps the best.',
    summary: ({ rerank }) => `${rerank.method}, top ${rerank.top_n}`,
  },
  context: {
    title: 'Context',
    purpose: 'Adds the text around each chunk that was kept.',
    summary: ({ context }) => `${context.tokens} tokens`,
  },
  answer: {
    title: 'Answer',
    purpose: 'Quotes the best sentences, or has a model write from the passages.',
    summary: ({ answer }) => answer.method,
  },
  support: {
    title: 'Support',
    purpose: 'Checks each word of the answer against the passages.',
    summary: ({ support }) => `from ${support.word}`,
  },
} satisfies Partial<Record<keyof IndexSettings, Stage>>;

export type StageKey = keyof typeof stages;

export const stageKeys = Object.keys(stages) as StageKey[];

/** The settings of `other` that are not those of `current`. */
export function differences(
  current: IndexSettings,
  other: IndexSettings,
): { path: [StageKey, string]; value: unknown }[] {
  return stageKeys.flatMap((stage) => {
    const [before, after]: Record<string, unknown>[] = [current[stage], other[stage]];
    return Object.keys({ ...before, ...after })
      .filter((key) => JSON.stringify(before?.[key]) !== JSON.stringify(after?.[key]))
      .map((key) => ({ path: [stage, key], value: after?.[key] }));
  });
}

interface StagePickerProps {
  value: StageKey | undefined;
  onChange(stage: StageKey): void;
  settings: IndexSettings;
}

export function StagePicker({ value, onChange, settings }: StagePickerProps): ReactNode {
  return (
    <ol aria-label="Stages" className="grid grid-cols-5 gap-1.5">
      {stageKeys.map((key, at) => (
        <li key={key} className="min-w-0">
          <button
            type="button"
            aria-current={key === value ? 'step' : undefined}
            onClick={() => onChange(key)}
            className={cn(
              'w-full rounded-lg border bg-surface px-2.5 py-1.5 text-left',
              key === value ? 'border-accent-ink bg-accent-soft text-accent-ink' : 'hover:border-control',
            )}
          >
            <span className="block truncate font-semibold">
              <span aria-hidden className="mr-1.5 font-normal text-muted text-xs">
                {at + 1}
              </span>
              {stages[key].title}
            </span>
            <span className="block truncate text-muted text-sm">{stages[key].summary(settings)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
