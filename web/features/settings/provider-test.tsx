import type { ProviderKindName } from '@repartee/shared/models/providers';
import {
  type Diagnosis,
  guessUse,
  type ModelUse,
  type Trial,
  trialsOn,
} from '@repartee/shared/models/trials';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId, useState } from 'react';
import { unwrap } from '../../browser/response';
import { nameParam, settingsApi } from '../../kit/api/settings';
import { getBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Combobox } from '../../kit/ui/combobox';
import { Field } from '../../kit/ui/field';
import { count } from '../../kit/ui/format';
import { Notice, toneIcons } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Spinner } from '../../kit/ui/spinner';
import type { Tone } from '../../kit/ui/styles';

interface Tested {
  name: string;
  /** What the form holds, for a provider that is not saved as it is. */
  draft?: { kind: ProviderKindName; url: string; key?: string };
}

const uses: { value: ModelUse; label: string }[] = [
  { value: 'chat', label: 'Chat' },
  { value: 'embed', label: 'Embeddings' },
  { value: 'rerank', label: 'Reranking' },
];

const looks: Record<Diagnosis['status'], { tone: Tone; color: string; label: string }> = {
  ok: { tone: 'good', color: 'text-good', label: 'Works' },
  warning: { tone: 'warn', color: 'text-warn', label: 'Warning' },
  failed: { tone: 'bad', color: 'text-bad', label: 'Failed' },
  skipped: { tone: 'neutral', color: 'text-muted', label: 'Skipped' },
};

/** A server that refuses to list its models may still run them. */
export function answeredAnyway(error: Error | null): boolean {
  return error !== null && 'code' in error && error.code === 'provider_refused';
}

export function ConnectedNotice({ models }: { models: string[] }): ReactNode {
  return (
    <Notice
      tone="good"
      title={models.length > 0 ? `Connected. It offers ${count(models.length, 'model')}.` : 'Connected.'}
    >
      {models.length > 0 && <p className="line-clamp-2 text-sm">{models.join(', ')}</p>}
    </Notice>
  );
}

/** Tries this bot's models on a provider as soon as it is shown, and any other that is named. */
export function ModelTrials({ offered, ...tested }: Tested & { offered: string[] }): ReactNode {
  const [trials, setTrials] = useState(() =>
    trialsOn(tested.name, [getBot()], offered).map((trial, key) => ({ trial, key })),
  );
  const [chosen, setChosen] = useState<{ model: string; use: ModelUse }>({ model: '', use: 'chat' });
  const { use } = chosen;
  const model = chosen.model.trim();

  function tryChosen() {
    const key = Math.max(0, ...trials.map((each) => each.key)) + 1;
    const same = trials.find(({ trial }) => trial.use === use && trial.settings.model === model);
    setTrials([
      ...trials.filter((each) => each !== same),
      { key, trial: same?.trial ?? { use, settings: { model } } },
    ]);
  }

  return (
    <>
      {trials.map(({ trial, key }) => (
        <TrialResult key={key} trial={trial} {...tested} />
      ))}
      <div className="grid grid-cols-[1fr_9rem_auto] items-end gap-2">
        <Field label="Try a model">
          <Combobox
            value={chosen.model}
            options={offered}
            placeholder="A few small calls, at the usual price"
            onChange={(next) => setChosen({ model: next, use: guessUse(next) })}
          />
        </Field>
        <Field label="For">
          <Select value={use} options={uses} onChange={(next) => setChosen({ ...chosen, use: next })} />
        </Field>
        <Button disabled={!model} onClick={tryChosen}>
          Try it
        </Button>
      </div>
    </>
  );
}

function TrialResult({ name, draft, trial }: Tested & { trial: Trial }): ReactNode {
  const { data, error, isPending } = useQuery({
    queryKey: ['model trial', useId()],
    queryFn: ({ signal }) =>
      unwrap(
        settingsApi.providers[':name'].trial.$post(
          { param: nameParam(name), json: { ...trial, draft } },
          { init: { signal } },
        ),
      ),
    // Each run is paid for, and the draft may hold a key.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const { model } = trial.settings;
  return (
    <section
      aria-label={`Trial of ${model}`}
      aria-live="polite"
      className="flex flex-col gap-1.5 rounded-lg border px-3 py-2"
    >
      <div className="wrap-anywhere flex items-center gap-2 font-semibold">
        {model}
        {isPending && <Spinner />}
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {data?.checks.map((diagnosis) => (
        <DiagnosisRow key={diagnosis.check} {...diagnosis} />
      ))}
    </section>
  );
}

function DiagnosisRow({ check, status, message, advice }: Diagnosis): ReactNode {
  const { tone, color, label } = looks[status];
  const Icon = toneIcons[tone];
  return (
    <div className="grid grid-cols-[auto_6rem_1fr] items-start gap-x-2">
      <Icon role="img" aria-label={label} className={cn('mt-0.5', color)} />
      <span className="font-medium">{check}</span>
      <div className="wrap-anywhere">
        <p className="text-muted">{message}</p>
        {advice && <p>{advice}</p>}
      </div>
    </div>
  );
}
