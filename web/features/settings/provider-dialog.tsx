import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import {
  type ProviderKind,
  type ProviderKindName,
  providerKindNames,
  providerKinds,
} from '@repartee/shared/models/providers';
import { PlugZap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { useRequest } from '../../kit/api/query';
import { changeSettings, nameParam, settingsApi, useSettings } from '../../kit/api/settings';
import { useBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { Combobox } from '../../kit/ui/combobox';
import { EntryDialog } from '../../kit/ui/entry-list';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { setModel } from '../models/model-edits';
import { answeredAnyway, ConnectedNotice, ModelTrials } from './provider-test';
import { KeyField, nameFault } from './server-entry';

export interface ProviderDraft {
  /** The provider to change. Without it, the dialog adds one. */
  saved?: { name: string; hasKey: boolean };
  name?: string;
  kind: ProviderKindName;
  url: string;
  /** The models that the provider is already known to have. */
  models?: string[];
}

export const NEW_PROVIDER: ProviderDraft = { kind: 'openai', url: providerKinds.openai.url };

const kinds = providerKindNames.map((value) => ({
  value,
  label: providerKinds[value].label,
  hint: providerKinds[value].offers,
}));

export function ProviderDialog({ draft, onClose }: { draft: ProviderDraft; onClose(): void }): ReactNode {
  const { saved } = draft;
  const { providers } = useSettings();
  const hasDefault = Object.hasOwn(useBot().settings.models, DEFAULT_MODEL);
  const [form, setForm] = useState({ kind: draft.kind, url: draft.url, key: '' });
  const [typedName, setName] = useState(saved?.name ?? draft.name);
  const [models, setModels] = useState(draft.models);
  const [model, setChosen] = useState('');
  const { kind, url, key } = form;
  const name = typedName ?? (kind === 'compatible' ? 'local' : kind.replace('_responses', ''));
  const json = { kind, url, key: key.trim() || undefined };
  const route = settingsApi.providers[':name'];

  const testing = useRequest(async () => {
    setModels(undefined);
    setModels((await unwrap(route.test.$post({ param: nameParam(name), json: { draft: json } }))).models);
  });
  const saving = useRequest(async () => {
    await changeSettings(unwrap(route.$put({ param: nameParam(name), json })));
    if (offersDefault && model.trim()) setModel(DEFAULT_MODEL, { provider: name, model: model.trim() });
    onClose();
  });

  function change(changes: Partial<typeof form>) {
    setForm({ ...form, ...changes });
    setModels(undefined);
    testing.reset();
    saving.reset();
  }

  const fault = saved ? undefined : nameFault(name, providers);
  const { needsKey, sample, url: usualUrl }: ProviderKind = providerKinds[kind];
  const isTested = testing.isSuccess || answeredAnyway(testing.error);
  const offersDefault = !hasDefault && kind !== 'tavily';
  const canSave =
    name !== '' &&
    !fault &&
    url.trim() !== '' &&
    (!needsKey || saved?.hasKey === true || json.key !== undefined);
  const test = (
    <Button icon={PlugZap} busy={testing.isPending} disabled={!canSave} onClick={() => testing.mutate()}>
      Test
    </Button>
  );
  return (
    <EntryDialog
      title={saved ? `Edit ${saved.name}` : 'Add a provider'}
      action={test}
      {...{ saving, canSave, onClose }}
    >
      <div className="grid grid-cols-2 gap-3">
        <Field label="Kind">
          <Select
            value={kind}
            options={kinds}
            onChange={(next) =>
              change({ kind: next, url: url === providerKinds[kind].url ? providerKinds[next].url : url })
            }
          />
        </Field>
        <Field label="Name" error={fault} hint="What bots call it.">
          <Input
            value={name}
            disabled={saved !== undefined}
            spellCheck={false}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
      </div>
      <Field
        label="Address"
        hint={
          kind === 'compatible'
            ? 'The part before /chat/completions. Bots cannot change it.'
            : kind === 'azure'
              ? 'It ends in /openai/v1. Name each model by its deployment.'
              : 'Bots cannot change it.'
        }
      >
        <Input
          value={url}
          spellCheck={false}
          placeholder={sample ?? usualUrl}
          onChange={({ target }) => change({ url: target.value })}
        />
      </Field>
      <KeyField
        label="API key"
        value={key}
        onChange={(next) => change({ key: next })}
        isSaved={saved?.hasKey}
        isOptional={!needsKey}
      />
      {testing.error && <Notice tone="bad">{testing.error.message}</Notice>}
      {models && <ConnectedNotice models={models} />}
      {isTested && kind !== 'tavily' && <ModelTrials name={name} draft={json} offered={models ?? []} />}
      {offersDefault && (
        <Field
          label="Default model for this bot"
          hint={
            models
              ? 'You can also choose one later, under Models.'
              : 'Test the provider to pick from its list, or type a name.'
          }
        >
          <Combobox value={model} onChange={setChosen} options={models ?? []} />
        </Field>
      )}
    </EntryDialog>
  );
}
