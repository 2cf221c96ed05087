import { findTableFile, tableFiles } from '@repartee/shared/bot/tables';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { type ReactNode, useState } from 'react';
import { edit, useBot } from '../../../kit/bot/store';
import { ask } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Input, Textarea } from '../../../kit/ui/input';
import { Select } from '../../../kit/ui/select';
import { toast } from '../../../kit/ui/toast';
import { Checkbox } from '../../../kit/ui/toggles';
import { pathError } from '../../files/file-actions';
import { earlierMessages } from '../preview/values';
import type { Row } from './past-turn';
import { withRow } from './with-row';

const NEW = '(new)';

export function keepRow(row: Row, prompt?: string): Promise<void> {
  return ask((done) => <KeepRowDialog row={row} prompt={prompt} onClose={() => done()} />);
}

function KeepRowDialog({ row, prompt, onClose }: { row: Row; prompt?: string; onClose(): void }): ReactNode {
  const bot = useBot();
  const settings = bot.yaml.prompt_eval.get(prompt ?? '');
  const usual = settings?.data?.dataset ?? '';
  const hasUsual = findTableFile(bot, usual) !== undefined;
  const [chosen, setChosen] = useState(hasUsual ? usual : NEW);
  const [newName, setNewName] = useState(`${prompt ?? 'chat'}-questions`);
  const name = chosen === NEW ? newName.trim() : chosen;
  const path = findTableFile(bot, name) ?? `datasets/${name}.csv`;
  const fault = bot.files.has(path) ? undefined : name ? pathError(path) : 'Give it a name.';
  const { question = '', expected = '', chat_history: history = '', source = '', ...others } = row;
  const [cells, setCells] = useState<Row>({ question, ...others, expected, chat_history: history, source });
  const earlier = earlierMessages(history).length;

  function keep(): void {
    if (fault) return;
    const isKept = edit(`Add a row to ${name}`, (files) => {
      const changes = new Map([[path, withRow(path, files.get(path) ?? '', cells)]]);
      const file = settings?.file ?? `prompts/${prompt}/eval.yaml`;
      if (prompt && !hasUsual)
        changes.set(file, editYaml(files.get(file) ?? '', [{ op: 'set', path: ['dataset'], value: name }]));
      return changes;
    });
    if (!isKept) return;
    toast(`Added a row to ${name}`);
    onClose();
  }

  const fieldFor = (key: string, hint?: string): ReactNode => (
    <Field key={key} label={key} hint={hint}>
      <Textarea
        className="max-h-28"
        value={cells[key]}
        onChange={(event) => setCells({ ...cells, [key]: event.target.value })}
      />
    </Field>
  );
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={Boolean(fault)}>
        Add the row
      </Button>
    </>
  );
  return (
    <Dialog
      title="Add to a data set"
      description={
        source.includes('inbox') && "The visitor's words go into the bot's files. Take out anything private."
      }
      onSubmit={keep}
      {...{ onClose, footer }}
    >
      {fieldFor('question')}
      {fieldFor('expected', 'Optional. With no other checks, a good answer contains this.')}
      {Object.keys(others).map((key) => fieldFor(key))}
      {earlier > 0 && (
        <Checkbox
          label={`With its ${count(earlier, 'earlier message')}`}
          checked={Boolean(cells.chat_history)}
          onChange={(isKept) => setCells({ ...cells, chat_history: isKept ? history : '' })}
        />
      )}
      <div className="grid grid-cols-2 gap-4">
        <Field label="Data set">
          <Select
            value={chosen}
            options={[...tableFiles(bot).keys(), { value: NEW, label: 'A new one' }]}
            onChange={setChosen}
          />
        </Field>
        {chosen === NEW && (
          <Field label="Name" error={fault}>
            <Input value={newName} onChange={(event) => setNewName(event.target.value)} />
          </Field>
        )}
      </div>
    </Dialog>
  );
}
