import { isDraft } from '@repartee/shared/bot/schema/prompt-labels';
import { isRecord } from '@repartee/shared/json';
import { asDraft, freeDraft, nameFault } from '@repartee/shared/prompts/edits';
import { editFrontMatter, splitFrontMatter } from '@repartee/shared/prompts/front-matter';
import {
  type GroundedSettings,
  groundedSettingsSchema,
  PRESETS,
  type PresetName,
  presetSettings,
} from '@repartee/shared/prompts/grounded/settings';
import { groundedBody } from '@repartee/shared/prompts/grounded/write';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { type ReactNode, useState } from 'react';
import { useFiles } from '../../../kit/bot/store';
import { CodeEditor } from '../../../kit/editor/code-editor';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Notice } from '../../../kit/ui/notice';
import { Tabs } from '../../../kit/ui/tabs';
import { setDraft } from '../actions';
import { languageOf, registerLanguages } from '../editor/languages';
import { metadataOf, type Source } from '../source';
import { NameField } from './name-field';

const STEPS = {
  Audience: ['identity'],
  Scope: ['topics', 'excluded', 'general_knowledge', 'redirections'],
  Style: ['tone', 'depth', 'offers_person', 'disambiguates', 'constraints', 'instructions'],
} satisfies Record<string, (keyof GroundedSettings)[]>;

type Step = keyof typeof STEPS;

const STEP_NAMES = Object.keys(STEPS) as Step[];
const PREVIEW_OPTIONS = { lineNumbers: 'off', folding: false } as const;

interface WizardProps {
  /** A grounded prompt to write again, as its draft. */
  editing?: { entry: PromptEntry; source: Source };
  onClose(): void;
}

export function GroundedWizard({ editing, onClose }: WizardProps): ReactNode {
  const earlier = editing && metadataOf(editing.source)?.grounded;
  const [name, setName] = useState(editing?.entry.name ?? '');
  const [preset, setPreset] = useState<PresetName | undefined>(editing ? undefined : 'customers');
  const [step, setStep] = useState<Step>('Audience');
  const [value, setValue] = useState<unknown>(earlier ?? presetSettings('customers'));
  const nameError = nameFault(useFiles(), name);
  const fault = editing ? undefined : nameError;
  const settings = groundedSettingsSchema.safeParse(value).data;
  const body = groundedBody(settings ?? presetSettings('customers'));
  const next = STEP_NAMES[STEP_NAMES.indexOf(step) + 1];
  const losesEdits =
    editing?.entry.draft &&
    (!earlier || splitFrontMatter(editing.entry.draft.text).body !== groundedBody(earlier));

  function choose(chosen: PresetName): void {
    const { identity, tone, depth, general_knowledge, offers_person, disambiguates } = presetSettings(chosen);
    setPreset(chosen);
    setValue({
      ...(isRecord(value) ? value : {}),
      identity,
      tone,
      depth,
      general_knowledge,
      offers_person,
      disambiguates,
    });
  }

  function finish(): void {
    const text = editFrontMatter(
      asDraft(editing?.source.text ?? ''),
      { syntax: undefined, framework: 'grounded', grounded: settings },
      body,
    );
    const version =
      editing && (isDraft(editing.source.version) ? editing.source.version : freeDraft(editing.entry));
    if (!setDraft({ name, version }, text, `Write ${name} with the wizard`)) return;
    onClose();
    goTo(promptAddress(name));
  }

  const footer = (
    <>
      <p className="mr-auto text-muted text-sm">
        The scope check and the rule against injection are always sent.
      </p>
      <Button onClick={onClose}>Cancel</Button>
      {next && (
        <Button variant="primary" disabled={Boolean(fault)} onClick={() => setStep(next)}>
          Next
        </Button>
      )}
      {!next && (
        <Button variant="primary" disabled={Boolean(fault) || !settings} onClick={finish}>
          {editing ? 'Write the draft' : 'Create'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      size="xl"
      title="Grounded answer"
      description="A prompt that answers only from your documents. Its replies are checked before a visitor sees them."
      onClose={onClose}
      footer={footer}
    >
      {losesEdits && (
        <Notice tone="warn">The draft has text that the wizard did not write, which will be replaced.</Notice>
      )}
      <div className="grid h-[52vh] grid-cols-2 gap-5">
        <div className="relative -m-1 flex min-h-0 flex-col gap-4 overflow-y-auto p-1 *:shrink-0">
          <Tabs
            aria-label="Step"
            value={step}
            onChange={(chosen) => setStep(chosen)}
            tabs={STEP_NAMES.map((each, index) => ({ value: each, label: `${index + 1}. ${each}` }))}
          />
          {step === 'Audience' && !editing && <NameField name={name} fault={fault} onChange={setName} />}
          {step === 'Audience' && (
            <fieldset aria-label="Preset" className="grid grid-cols-3 gap-2">
              {(Object.keys(PRESETS) as PresetName[]).map((each) => (
                <button
                  key={each}
                  type="button"
                  aria-pressed={each === preset}
                  onClick={() => choose(each)}
                  className="flex flex-col gap-0.5 rounded-lg border border-line-strong p-2.5 text-left hover:bg-subtle aria-pressed:border-accent-ink aria-pressed:bg-accent-soft"
                >
                  <span className="font-semibold">{PRESETS[each].label}</span>
                  <span className="text-muted text-sm">{PRESETS[each].summary}</span>
                </button>
              ))}
            </fieldset>
          )}
          <SchemaForm
            key={`${step} ${preset}`}
            schema={groundedSettingsSchema}
            only={STEPS[step]}
            value={value}
            onChange={setValue}
          />
        </div>
        <div className="flex min-h-0 overflow-hidden rounded-lg border">
          <CodeEditor
            readOnly
            label="The prompt that will be written"
            value={body}
            language={languageOf('jinja')}
            setup={registerLanguages}
            options={PREVIEW_OPTIONS}
            line={body.split('\n').indexOf('# Business rules') + 1}
          />
        </div>
      </div>
    </Dialog>
  );
}
