import { nameFrom } from '@repartee/shared/bot/folder-name';
import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import type { AnswerSettings } from '@repartee/shared/prompts/callers';
import { editFrontMatter, withoutUndefined } from '@repartee/shared/prompts/front-matter';
import { parametersSchema } from '@repartee/shared/prompts/parameters';
import { ChevronDown, Plus, Settings, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProviderModels } from '../../../kit/api/settings';
import { useBot } from '../../../kit/bot/store';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { goTo } from '../../../kit/nav/places';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../../kit/ui/menu';
import { Popover } from '../../../kit/ui/popover';
import { Select } from '../../../kit/ui/select';
import { toastError } from '../../../kit/ui/toast';
import { useProviderNames } from '../../models/add-model';
import { setModel } from '../../models/model-edits';
import { setDraft } from '../actions';
import { attempt } from '../attempt';
import { parametersText } from '../settings-text';
import { metadataOf } from '../source';
import { SYNTAX_OPTIONS } from '../syntaxes';
import { type Column, changeBench, type SavedColumn } from './bench';

const UNSET: AnswerSettings = { temperature: undefined, max_tokens: undefined, reasoning_effort: undefined };

/** A provider's models that the bot lacks. Picking one adds it to the bot, and gives its name there. */
function OtherModels({ provider, onPick }: { provider: string; onPick(name: string): void }): ReactNode {
  const { models } = useBot().settings;
  const others = useProviderModels(provider, useCan('editor')).filter(
    (model) => !Object.values(models).some((own) => own.provider === provider && own.model === model),
  );

  function pick(model: string): void {
    const wanted = nameFrom(model);
    let name = wanted;
    for (let number = 2; Object.hasOwn(models, name); number++) name = `${wanted}-${number}`;
    setModel(name, { provider, model });
    onPick(name);
  }

  return (
    <>
      {others.length > 0 && <MenuLabel>More from {provider}</MenuLabel>}
      {others.map((model) => (
        <MenuItem key={model} icon={Plus} onSelect={() => pick(model)}>
          {model}
        </MenuItem>
      ))}
    </>
  );
}

interface ControlsProps {
  column: Column;
  saved: SavedColumn[];
  syntax: string;
}

/** A draft keeps these in its front matter. A saved version is only tried with them, until it is promoted. */
export function ModelControls({
  column: { source, candidate, position },
  saved,
  syntax,
}: ControlsProps): ReactNode {
  const { models } = useBot().settings;
  const providers = useProviderNames();
  const { name, version } = source;
  const title = versionTitle(version);
  const isDraft = position === undefined;
  const { model: _, ...tried } = saved[position ?? -1]?.settings ?? {};
  const summary = parametersText(candidate.parameters);

  function write(changes: Record<string, unknown>): void {
    const { value, error } = attempt(() => editFrontMatter(source.text, changes));
    if (error) toastError(error);
    else
      setDraft(source, value, `Change the settings of ${name}`, `${Object.keys(changes)} of ${source.file}`);
  }

  function set(changes: AnswerSettings): void {
    if (isDraft) write(changes);
    else {
      const settings = withoutUndefined({ ...saved[position]?.settings, ...changes });
      changeBench(name, { saved: saved.with(position, { version, settings }) });
    }
  }

  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button
            size="sm"
            aria-label={`Model of ${title}: ${candidate.model ?? 'no model'}`}
            className="min-w-0 shrink gap-0.5 pr-1 pl-2"
          >
            <span className="truncate">{candidate.model ?? 'no model'}</span>
            <ChevronDown aria-hidden className="text-muted" />
          </Button>
        }
      >
        {Object.entries(models).map(([model, settings]) => (
          <MenuItem
            key={model}
            checked={model === candidate.model}
            hint={settings.model}
            onSelect={() => set({ model })}
          >
            {model}
          </MenuItem>
        ))}
        {providers.map((provider) => (
          <OtherModels key={provider} provider={provider} onPick={(model) => set({ model })} />
        ))}
        {Object.keys(models).length > 0 && <MenuSeparator />}
        <MenuItem icon={Settings} onSelect={() => goTo('settings/models')}>
          Set up models
        </MenuItem>
      </Menu>
      <Popover
        label={`Parameters of ${title}`}
        align="end"
        className="flex w-64 flex-col gap-3.5"
        trigger={
          <Button
            size="sm"
            icon={summary ? undefined : SlidersHorizontal}
            aria-label={`Parameters of ${title}${summary && `: ${summary}`}`}
            title={summary || 'Parameters'}
            className="min-w-0 shrink px-2"
          >
            {summary && <span className="truncate">{summary}</span>}
          </Button>
        }
      >
        <SchemaForm
          schema={parametersSchema}
          value={isDraft ? metadataOf(source)?.parameters : tried}
          onChange={(next) => set({ ...UNSET, ...parametersSchema.safeParse(next).data })}
        />
        <p className="text-muted text-sm">
          {isDraft
            ? "They are saved with the draft. One left empty is the step's, or else the model's own."
            : `${version} is tried with these, and stays as it is. One left empty is as it runs now.`}
        </p>
        {isDraft && (
          <Field label="Syntax">
            <Select value={syntax} options={SYNTAX_OPTIONS} onChange={(next) => write({ syntax: next })} />
          </Field>
        )}
      </Popover>
    </>
  );
}
