import {
  COMMAND_R_MODES,
  type CommandRMode,
  commandRBody,
} from '@repartee/shared/prompts/command-r/settings';
import { asDraft, nameFault } from '@repartee/shared/prompts/edits';
import { editFrontMatter, writePrompt } from '@repartee/shared/prompts/front-matter';
import type { Syntax } from '@repartee/shared/templates/template';
import { type ReactNode, useState } from 'react';
import { useFiles } from '../../../kit/bot/store';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Textarea } from '../../../kit/ui/input';
import { type Option, Select } from '../../../kit/ui/select';
import { setDraft } from '../actions';
import { attempt } from '../attempt';
import type { Source } from '../source';
import { SYNTAX_OPTIONS } from '../syntaxes';
import { NameField } from './name-field';

type Start = 'empty' | 'chat' | 'text' | CommandRMode;

const STARTS: Option<Start>[] = [
  { value: 'chat', label: 'A system and a user message' },
  { value: 'empty', label: 'Nothing' },
  { value: 'text', label: 'Text that I paste' },
  ...Object.entries(COMMAND_R_MODES).map(([mode, label]) => ({
    value: mode as CommandRMode,
    label: `Command R: ${label.toLowerCase()}`,
  })),
];

const QUESTION: Record<Syntax, string> = {
  jinja: '{{ question }}',
  braces: '{question}',
  mako: `\${question}`,
};

function firstText(start: Start, syntax: Syntax, pasted: string): string {
  const header = syntax === 'jinja' ? {} : { syntax };
  if (start === 'text') return attempt(() => editFrontMatter(pasted, header)).value ?? pasted;
  if (start === 'empty') return writePrompt(header, '');
  if (start === 'chat')
    return writePrompt(
      header,
      `<system>\nYou are a helpful assistant.\n</system>\n<user>${QUESTION[syntax]}</user>\n`,
    );
  return writePrompt({ framework: 'command_r', command_r: { mode: start } }, commandRBody(start));
}

export function NewPromptDialog({ copyOf, onClose }: { copyOf?: Source; onClose(): void }): ReactNode {
  const [name, setName] = useState(copyOf ? `${copyOf.name}_copy` : '');
  const [start, setStart] = useState<Start>('chat');
  const [syntax, setSyntax] = useState<Syntax>('jinja');
  const [pasted, setPasted] = useState('');
  const fault = nameFault(useFiles(), name);

  function create(): void {
    if (
      fault ||
      !setDraft({ name }, copyOf ? asDraft(copyOf.text) : firstText(start, syntax, pasted), `Create ${name}`)
    )
      return;
    onClose();
    goTo(promptAddress(name));
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={Boolean(fault)}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog
      title="New prompt"
      description={copyOf && `It starts from ${copyOf.name} ${copyOf.version}.`}
      onClose={onClose}
      onSubmit={create}
      footer={footer}
    >
      <NameField name={name} fault={fault} onChange={setName} />
      {!copyOf && (
        <div className="grid grid-cols-[2fr_1fr] gap-4">
          <Field label="Start with">
            <Select value={start} options={STARTS} onChange={(chosen) => setStart(chosen)} />
          </Field>
          <Field label="Syntax">
            <Select
              value={start in COMMAND_R_MODES ? 'jinja' : syntax}
              disabled={start in COMMAND_R_MODES}
              options={SYNTAX_OPTIONS}
              onChange={(chosen) => setSyntax(chosen)}
            />
          </Field>
        </div>
      )}
      {start === 'text' && (
        <Field label="Text">
          <Textarea
            rows={6}
            className="font-mono text-sm"
            value={pasted}
            onChange={(event) => setPasted(event.target.value)}
          />
        </Field>
      )}
    </Dialog>
  );
}
