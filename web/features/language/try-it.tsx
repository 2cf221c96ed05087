import { settingsFile } from '@repartee/shared/bot/bot';
import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { labelOf } from '@repartee/shared/nlu/example';
import type { Understanding } from '@repartee/shared/nlu/understanding';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { editFile, getBot, useBotSlice } from '../../kit/bot/store';
import { Badge } from '../../kit/ui/badge';
import { ScoreBar } from '../../kit/ui/bars';
import { IconButton } from '../../kit/ui/button';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { Slider } from '../../kit/ui/slider';
import { Loading } from '../../kit/ui/spinner';
import { ValueView } from '../../kit/ui/value-view';
import { MarkedText, toneOf } from './marked-text';
import { useParse } from './queries';
import { TeachPicker } from './teaching';

const SHOWN_INTENTS = 4;

export function ThresholdSlider(): ReactNode {
  const threshold = useBotSlice((bot) => bot.settings.nlu.threshold);
  const set = (value: number): boolean =>
    editFile(
      'Change the threshold',
      settingsFile(getBot()),
      (text) => editYaml(text, [{ op: 'set', path: ['nlu', 'threshold'], value }]),
      {
        coalesce: 'threshold',
      },
    );
  return (
    <Field
      label="Threshold"
      className="w-56 shrink-0 flex-row items-center gap-2 [&>div:last-child]:flex-1 [&>div:last-child]:min-w-0"
    >
      <Slider value={threshold} step={0.05} format={(value) => value.toFixed(2)} onChange={set} />
    </Field>
  );
}

export function TryIt({ locale }: { locale: string }): ReactNode {
  const [text, setText] = useState('');
  const { data, error } = useParse(text, locale);
  return (
    <section aria-label="Try it" className="flex shrink-0 flex-col gap-2.5 border-t bg-canvas px-3.5 py-2.5">
      {text.trim() && (
        <div className="max-h-44 min-h-6 overflow-y-auto">
          {error ? (
            <Notice tone="bad">{error.message}</Notice>
          ) : data ? (
            <Result found={data} locale={locale} />
          ) : (
            <Loading label="Training" />
          )}
        </div>
      )}
      <div className="flex items-center gap-4">
        <div className="relative min-w-0 flex-1">
          <Input
            aria-label="Try a message"
            placeholder="Try a message to see how it is understood"
            dir="auto"
            maxLength={MAX_MESSAGE_LENGTH}
            className="pr-8"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          {text && (
            <IconButton
              icon={X}
              label="Clear the message"
              size="sm"
              className="absolute top-1 right-1"
              onClick={() => setText('')}
            />
          )}
        </div>
        <ThresholdSlider />
      </div>
    </section>
  );
}

function Result({ found, locale }: { found: Understanding & { text: string }; locale: string }): ReactNode {
  const { text, intent, ranking, entities } = found;
  return (
    <div className="grid grid-cols-2 gap-x-6 gap-y-1.5 p-0.5">
      <div className="flex min-w-0 items-center justify-between gap-2">
        <span role="status" aria-label="Verdict" className="flex min-w-0">
          <Badge tone={intent ? 'good' : 'warn'}>{intent ?? 'No intent'}</Badge>
        </span>
        <TeachPicker {...{ locale, text, ranking }} label="Add as an example of" />
      </div>
      <p dir="auto" className="self-center truncate py-0.5 pl-0.5 [word-spacing:1.5px]">
        <MarkedText example={{ text, marks: entities }} />
      </p>
      <ol aria-label="Ranking" className="flex flex-col gap-0.5">
        {ranking.slice(0, SHOWN_INTENTS).map((ranked) => (
          <li key={ranked.intent} className="flex items-center justify-between gap-2">
            <span className={ranked.intent === intent ? 'truncate font-medium' : 'truncate text-muted'}>
              {ranked.intent}
            </span>
            <ScoreBar
              value={ranked.confidence}
              tone={ranked.intent === intent ? 'accent' : 'neutral'}
              className="w-44"
            />
          </li>
        ))}
        {ranking.length === 0 && <li className="text-muted">No intent has examples yet.</li>}
      </ol>
      <ul aria-label="Entities found" className="flex min-w-0 flex-col gap-1">
        {entities.map((entity) => (
          <li key={`${entity.type} ${entity.start}`} className="flex items-start gap-2">
            <Badge tone={toneOf(entity)} className="mt-px">
              {labelOf(entity)}
            </Badge>
            <ValueView value={entity.value} />
          </li>
        ))}
        {entities.length === 0 && <li className="text-muted">No entities.</li>}
      </ul>
    </div>
  );
}
