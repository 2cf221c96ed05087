import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { flowsOf } from '@repartee/shared/testing/prompt-eval/flows';
import { ListPlus, Play, Square } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useBot } from '../../../kit/bot/store';
import type { PromptView } from '../../../kit/nav/addresses/prompts';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { Notice } from '../../../kit/ui/notice';
import { Split } from '../../../kit/ui/split';
import { Tooltip } from '../../../kit/ui/tooltip';
import { AddModel } from '../../models/add-model';
import { useEvalSettings } from '../compare/eval-file';
import { RunPanel } from '../compare/run-panel';
import { useValues } from '../preview/values';
import { keepRow } from '../rows/keep-row';
import { referenceOf, useAllCompiled } from '../source';
import { AnswerView } from './answer-view';
import { type Asked, runColumns, useAnswers } from './answers';
import { changeBench, columnsOf, savedColumns, useBench } from './bench';
import { ColumnEditor } from './column-editor';
import { EarlierMessages } from './earlier-messages';
import { FlowMenu } from './flow-menu';
import { InputFields } from './input-fields';

/** Until there is a data set, its panel shows only its bar, and the editors have the room. */
const BAR_HEIGHT = 41;

export function Playground({ entry, view }: { entry: PromptEntry; view: PromptView }): ReactNode {
  const { name } = entry;
  const bot = useBot();
  const bench = useBench(name);
  const flows = flowsOf(bot, name);
  const chosen = JSON.stringify(bench.flow);
  const flow =
    bench.flow === 'alone'
      ? undefined
      : (flows.find(({ place }) => JSON.stringify(place) === chosen) ?? flows[0]);
  const saved = savedColumns(bot, entry, bench);
  const columns = columnsOf(bot, entry, saved, flow?.own);
  const compiled = useAllCompiled(columns.map(({ source }) => source));
  const values = useValues(name, compiled);
  const { index, dataset } = useEvalSettings(name);
  const { byColumn, stop } = useAnswers(name);
  const canRun = useCan('editor');

  const asked = columns.map(({ key, source, candidate: { model, parameters } }): Asked => {
    const how = flow
      ? { flow: flow.id }
      : { tools: bench.tools?.filter((tool) => bot.yaml.tool.has(tool)), schema: bench.schema };
    const request = { prompt: referenceOf(source), model, parameters, row: values.given, ...how };
    return { key, request, stamp: JSON.stringify([request, source.text]) };
  });
  const run = (): void => void (canRun && runColumns(name, asked));
  useRunKey(run);

  // A link to a saved version brings it in beside the others.
  const show = useEffectEvent((version: string | undefined) => {
    const isSaved = entry.versions.some((each) => each.version === version);
    if (version && isSaved && !saved.some((each) => each.version === version))
      changeBench(name, { saved: [...saved, { version }] });
  });
  useEffect(() => show(view.version), [view.version]);

  const panel = (
    <RunPanel entry={entry} columns={columns.map(({ candidate }) => candidate)} inFlow={flow?.id ?? false} />
  );
  return (
    <Split
      name="Data set"
      side="bottom"
      size={dataset ? Math.round(innerHeight * 0.32) : BAR_HEIGHT}
      min={BAR_HEIGHT}
      panel={panel}
    >
      <section
        aria-label="Inputs"
        className="flex shrink-0 flex-wrap items-start gap-1.5 border-b py-2 pr-2.5 pl-3.5"
      >
        <InputFields
          compiled={compiled}
          values={values}
          hasPassages={flow ? flow.indexes.length > 0 : Boolean(index)}
        />
        <div className="ml-auto flex items-center gap-1.5">
          <EarlierMessages values={values} />
          <FlowMenu {...{ name, flows, flow, bench }} />
          <Button needs="editor" size="sm" icon={ListPlus} onClick={() => keepRow(values.given, name)}>
            Keep as a row
          </Button>
          {stop ? (
            <Button size="sm" icon={Square} className="w-20" onClick={() => stop.abort()}>
              Stop
            </Button>
          ) : (
            <Tooltip content="Answer in every column" keys="Mod+Enter">
              <Button needs="editor" size="sm" variant="primary" icon={Play} className="w-20" onClick={run}>
                Run all
              </Button>
            </Tooltip>
          )}
        </div>
      </section>
      {columns.every(({ candidate }) => !candidate.model) && (
        <Notice tone="info" className="shrink-0 rounded-none" action={<AddModel />}>
          The bot has no default model, so a run shows only what would be sent.
        </Notice>
      )}
      <div className="flex min-h-56 flex-1 divide-x overflow-x-auto">
        {columns.map((column, at) => (
          <ColumnEditor
            key={column.key}
            {...{ entry, column, saved }}
            baseline={at > 0 ? columns[0]?.source : undefined}
            line={column.source.version === (view.version ?? DRAFT) ? view.line : undefined}
          >
            <AnswerView
              answer={byColumn[column.key]}
              isRunning={stop !== undefined}
              isStale={byColumn[column.key]?.stamp !== asked[at]?.stamp}
            />
          </ColumnEditor>
        ))}
      </div>
    </Split>
  );
}

/** The key is captured, as the editors would otherwise start a new line with it. */
function useRunKey(run: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isElsewhere =
      event.target instanceof Element && event.target.closest('[aria-modal=true], aside') !== null;
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || isElsewhere) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
}
