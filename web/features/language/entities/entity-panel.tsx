import { usesOfEntity } from '@repartee/shared/authoring/names/edit-nlu-names';
import { patternFault } from '@repartee/shared/bot/pattern';
import type { EntityDefinition } from '@repartee/shared/bot/schema/nlu';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { groupBy } from '@repartee/shared/group-by';
import { ownValue } from '@repartee/shared/json';
import { entityNames, nluFileOf } from '@repartee/shared/nlu/catalog';
import { corpusOf, examplesOf } from '@repartee/shared/nlu/corpus';
import { builtInType, builtInTypes, sameEntityType } from '@repartee/shared/nlu/entity-types';
import { labelOf } from '@repartee/shared/nlu/example';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Input } from '../../../kit/ui/input';
import { PageBody, PanelHeader, Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Switch } from '../../../kit/ui/toggles';
import { useDraft } from '../change';
import { toneOf } from '../marked-text';
import { UsedByLine } from '../used-by';
import { setInEntity } from './entity-actions';
import { ValueList } from './value-list';

export interface EntityPlace {
  locale: string;
  type: string;
}

const UNDEFINED: EntityDefinition = { values: {}, patterns: [], typos: true, closed: false };
const SHOWN_VALUES = 12;

export function EntityPanel({ locale, type }: EntityPlace): ReactNode {
  const bot = useBot();
  const builtIn = builtInType(type);
  const own = ownValue(nluFileOf(bot, locale).data.entities, type);
  const served = ownValue(corpusOf(bot, locale).entities, type);
  const role =
    entityNames(bot)
      .find((name) => name.startsWith(`${type}:`))
      ?.split(':')[1] ?? type;
  const isShared = !own && served !== undefined;
  const home = isShared ? bot.settings.language : locale;
  const copy = (): boolean =>
    setInEntity(`Give ${type} its own values`, locale, [type], {
      ...served,
      patterns: served?.patterns.length ? served.patterns : undefined,
    });
  return (
    <>
      <PanelHeader title={type}>{builtIn && <Badge>built in</Badge>}</PanelHeader>
      <PageBody className="gap-6">
        <p className="-mb-2 text-muted text-sm">
          {builtIn && `${builtInTypes[builtIn]}. It is found in every message. `}
          <UsedByLine
            users={usesOfEntity(bot, type)}
            otherwise={`Templates read it by its role, as in {{ entities.${role} }}.`}
          />
        </p>
        {isShared && (
          <Notice
            action={
              <Button needs="editor" size="sm" onClick={copy}>
                Make a copy for {languageName(locale)}
              </Button>
            }
          >
            This is shared with {languageName(home)}, so a change here shows there too.
          </Notice>
        )}
        {(!builtIn || served) && <Definition locale={home} type={type} definition={served ?? UNDEFINED} />}
        <Marks {...{ locale, type }} />
      </PageBody>
    </>
  );
}

function Definition({ locale, type, definition }: EntityPlace & { definition: EntityDefinition }): ReactNode {
  const { patterns, typos, closed } = definition;
  const file = nluFileOf(useBot(), locale).path;
  const set = (label: string, key: keyof EntityDefinition, value: unknown, coalesce?: string): boolean =>
    setInEntity(label, locale, [type, key], value, coalesce);
  const setPatterns = (next: string[], coalesce?: string): boolean =>
    set('Change the patterns', 'patterns', next.length ? next : undefined, coalesce);
  return (
    <>
      <ValueList values={definition.values} onChange={(label, values) => set(label, 'values', values)} />
      <Section
        title="Patterns"
        description="For values with a fixed form. [A-Z]{2}-\d{4} finds AB-1234, in any case."
        actions={
          <Button needs="editor" size="sm" icon={Plus} onClick={() => setPatterns([...patterns, ''])}>
            Add a pattern
          </Button>
        }
      >
        {[...patterns.entries()].map(([at, pattern]) => (
          <PatternRow
            key={at}
            {...{ file, pattern, at }}
            onChange={(next) => setPatterns(patterns.with(at, next), `${type} pattern ${at}`)}
            onDelete={() => setPatterns(patterns.toSpliced(at, 1))}
          />
        ))}
      </Section>
      <Section title="Matching" className="gap-1.5">
        <Switch
          label="Tolerate typos"
          hint="Marseile counts as Marseille."
          checked={typos}
          onChange={(on) => set('Change typo tolerance', 'typos', on && undefined)}
        />
        <Switch
          label="Find values that are not listed"
          hint="The bot learns from the marked examples where a new value stands."
          checked={!closed}
          onChange={(on) => set('Change what counts as a value', 'closed', on ? undefined : true)}
        />
      </Section>
    </>
  );
}

interface PatternRowProps {
  file: string;
  pattern: string;
  at: number;
  onChange(pattern: string): void;
  onDelete(): void;
}

function PatternRow({ file, pattern, at, onChange, onDelete }: PatternRowProps): ReactNode {
  const draft = useDraft(pattern, file, onChange);
  const fault = patternFault(draft.value);
  return (
    <div>
      <div className="flex items-center gap-1.5">
        <Input
          aria-label={`Pattern ${at + 1}`}
          aria-invalid={fault ? true : undefined}
          autoFocus={pattern === ''}
          spellCheck={false}
          className="font-mono text-sm"
          value={draft.value}
          onChange={(event) => draft.type(event.target.value)}
          onBlur={draft.finish}
        />
        <IconButton needs="editor" icon={Trash2} label={`Delete pattern ${at + 1}`} onClick={onDelete} />
      </div>
      {fault && (
        <p role="alert" className="mt-1 text-bad text-sm">
          {fault}
        </p>
      )}
    </div>
  );
}

function Marks({ locale, type }: EntityPlace): ReactNode {
  const { data } = nluFileOf(useBot(), locale);
  const byRole = useMemo(() => {
    const marks = examplesOf(data).flatMap(({ text, marks: all }) =>
      all
        .filter((mark) => sameEntityType(mark.type, type))
        .map((mark) => ({ ...mark, words: text.slice(mark.start, mark.end) })),
    );
    return [...groupBy(marks, labelOf)];
  }, [data, type]);
  return (
    <Section
      title="Marked in the examples"
      description={
        byRole.length === 0 &&
        `Nowhere yet. Select words in an example and mark them as ${type}, or as ${type}:role to tell two apart, as in "from Paris to Lyon".`
      }
    >
      {byRole.map(([label, marks]) => {
        const values = [...new Set(marks.map(({ words }) => words))];
        return (
          <div key={label} className="grid grid-cols-[9rem_4.5rem_1fr] items-baseline gap-2">
            <span>
              <Badge tone={toneOf(marks[0])}>{label}</Badge>
            </span>
            <span className="text-muted text-sm tabular-nums">{count(marks.length, 'mark')}</span>
            <span className="wrap-anywhere">
              {values.slice(0, SHOWN_VALUES).join(', ')}
              {values.length > SHOWN_VALUES && ', …'}
            </span>
          </div>
        );
      })}
    </Section>
  );
}
