import { intentNames, nluFileOf } from '@repartee/shared/nlu/catalog';
import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import { Gauge, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { Figure, Figures } from '../../../kit/ui/figure';
import { count, percent } from '../../../kit/ui/format';
import { PanelBody, Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { createIntent } from '../intents/intent-actions';
import { useSelection } from '../selection';
import { ThresholdSlider } from '../try-it';
import { type Cell, ConfusionMatrix } from './confusion-matrix';
import { FalseFinds, Mistakes, Repeats, ScoreTable } from './findings';
import { measure, useQualityRun } from './runs';
import { ThresholdChart } from './threshold-chart';

export function QualityView(): ReactNode {
  const bot = useBot();
  const { locale } = useSelection();
  const { report, measured, running, error } = useQualityRun(locale);
  const isStale = measured !== bot.files.get(nluFileOf(bot, locale).path);
  const progress = running && (
    <div className="flex w-72 items-center gap-3">
      <ProgressBar label="Measuring" value={running.share || undefined} />
      <Button size="sm" onClick={() => running.stop.abort()}>
        Cancel
      </Button>
    </div>
  );
  const failure = error && (
    <Notice tone="bad" className="m-3.5 mb-0">
      {error}
    </Notice>
  );
  if (!report && intentNames(bot).length === 0) {
    const start = (
      <Button needs="editor" variant="primary" onClick={() => createIntent(locale)}>
        Create an intent
      </Button>
    );
    return (
      <EmptyState icon={Gauge} title="Nothing to measure yet" action={start}>
        Once the bot has intents, this shows how well it tells them apart, and which examples confuse it.
      </EmptyState>
    );
  }
  if (!report) {
    return (
      <>
        {failure}
        <EmptyState
          icon={Gauge}
          title="See how well the bot understands"
          action={
            progress ?? (
              <Button needs="editor" variant="primary" onClick={() => measure(locale)}>
                Measure quality
              </Button>
            )
          }
        >
          Each example is tested on a model that has not seen it. The report shows which intents get confused,
          and examples that repeat or contradict each other.
        </EmptyState>
      </>
    );
  }
  return (
    <>
      <div className="flex h-11 shrink-0 items-center justify-between gap-3 border-b bg-canvas pr-2.5 pl-3.5">
        <p className="flex items-center gap-2 text-muted text-sm">
          {count(report.total, 'example')}, each tested on a model that had not seen it ({report.folds}{' '}
          folds).
          {isStale && <Badge tone="warn">edited since</Badge>}
        </p>
        {progress ?? (
          <Button needs="editor" size="sm" icon={RefreshCw} onClick={() => measure(locale)}>
            Measure again
          </Button>
        )}
      </div>
      {failure}
      <Report key={measured} report={report} threshold={bot.settings.nlu.threshold} />
    </>
  );
}

function Report({ report, threshold }: { report: QualityReport; threshold: number }): ReactNode {
  const [cell, setCell] = useState<Cell>();
  const { locale, accuracy, macroF1, curve, intents, entities, mistakes } = report;
  const point = curve[Math.round(threshold * (curve.length - 1))] ?? report.atThreshold;
  const figures: [string, number | null | undefined, string][] = [
    ['Accuracy', accuracy, 'The right intent ranks first'],
    ['Macro F1', macroF1, 'Small intents count as much'],
    ['Understood', point.right, `Right at a threshold of ${point.threshold}`],
    ['Rejected', point.rejected, 'Of out-of-scope examples'],
    ['Entity F1', entities?.overall.f1, 'Type and span both right'],
  ];
  return (
    <PanelBody className="flex flex-col gap-7 *:shrink-0">
      <Figures className="-mb-2">
        {figures.map(
          ([name, share, meaning]) =>
            typeof share === 'number' && (
              <Figure key={name} label={name} value={percent(share)}>
                {meaning}
              </Figure>
            ),
        )}
      </Figures>
      <div className="flex flex-wrap items-start gap-7">
        <ConfusionMatrix report={report} selected={cell} onSelect={setCell} />
        <Section
          title="Threshold"
          description="A higher one gives fewer wrong answers, and fewer right ones."
          className="min-w-60 max-w-sm flex-1"
        >
          <ThresholdChart curve={curve} point={point} />
          <ThresholdSlider />
        </Section>
      </div>
      <Mistakes {...{ locale, mistakes, cell }} onShowAll={() => setCell(undefined)} />
      <FalseFinds locale={locale} finds={report.falseFinds} />
      <Repeats locale={locale} />
      <ScoreTable title="Intents" view="intents" locale={locale} scores={intents} />
      {entities && <ScoreTable title="Entities" view="entities" locale={locale} scores={entities.types} />}
    </PanelBody>
  );
}
