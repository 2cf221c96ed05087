import { settingsFile } from '@repartee/shared/bot/bot';
import {
  type ModelSettings,
  modelSettingsSchema,
  SCRIPTED_PROVIDER,
} from '@repartee/shared/bot/schema/models';
import { addReceipt, noTotals } from '@repartee/shared/models/calls';
import { DEFAULT_MODEL, type Receipt } from '@repartee/shared/models/port';
import { FileText, Pencil, Play, Plus, Sparkles, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { nameParam, useProviderModels } from '../../kit/api/settings';
import { botParam, saveNow, useBot } from '../../kit/bot/store';
import { type Binding, memberOf } from '../../kit/forms/binding';
import { Fields } from '../../kit/forms/controls/object';
import { FileForm } from '../../kit/forms/file-form';
import { Control } from '../../kit/forms/form-context';
import { LabelledField } from '../../kit/forms/labelled';
import { useTyping } from '../../kit/forms/use-typing';
import { goToPlace } from '../../kit/nav/places';
import { can } from '../../kit/ui/actor';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { Combobox } from '../../kit/ui/combobox';
import { EmptyState } from '../../kit/ui/empty-state';
import { Field } from '../../kit/ui/field';
import { Card, Section } from '../../kit/ui/layout';
import { Menu, MenuItem, MoreMenu } from '../../kit/ui/menu';
import { ModelFigures, ScriptedBadge } from '../../kit/ui/model-figures';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { toast } from '../../kit/ui/toast';
import { useProviderNames } from '../models/add-model';
import { addModel, askToDeleteModel, askToRenameModel, setModel } from '../models/model-edits';
import { NEW_PROVIDER, ProviderDialog, type ProviderDraft } from './provider-dialog';

export function ModelsSection(): ReactNode {
  const models = Object.entries(useBot().settings.models);
  const [first] = useProviderNames();
  const [draft, setDraft] = useState<ProviderDraft>();
  const setUp = (provider: ProviderDraft) =>
    can('owner') ? setDraft(provider) : toast('Only an owner can add a provider.', { tone: 'info' });
  const add = (
    <Button
      needs="editor"
      size={models.length > 0 ? 'sm' : 'md'}
      variant="primary"
      icon={Plus}
      onClick={() => addModel(first ?? SCRIPTED_PROVIDER)}
    >
      Add a model
    </Button>
  );
  const withoutProvider = (
    <>
      <Button needs="owner" variant="primary" icon={Plus} onClick={() => setUp(NEW_PROVIDER)}>
        Add a provider
      </Button>
      <Button needs="editor" onClick={() => addModel(SCRIPTED_PROVIDER)}>
        Use scripted answers
      </Button>
    </>
  );
  return (
    <Section
      title="This bot's models"
      description="Kept in bot.yaml, with no address and no key."
      actions={models.length > 0 && add}
    >
      {models.map(([name, settings]) => (
        <ModelCard
          key={name}
          {...{ name, settings }}
          onSetUp={() => setUp({ ...NEW_PROVIDER, name: settings.provider })}
        />
      ))}
      {models.length === 0 && (
        <div className="rounded-xl border border-line-strong border-dashed">
          <EmptyState icon={Sparkles} title="No model yet" action={first ? add : withoutProvider}>
            Intents, search and cited answers work without one. A model adds generated replies, data
            extraction and agents.
          </EmptyState>
        </div>
      )}
      {draft && <ProviderDialog draft={draft} onClose={() => setDraft(undefined)} />}
    </Section>
  );
}

const uses = { chat: 'Chat', embed: 'Embed a text', rerank: 'Rerank' } as const;

function ModelCard({
  name,
  settings,
  onSetUp,
}: {
  name: string;
  settings: ModelSettings;
  onSetUp(): void;
}): ReactNode {
  const bot = useBot();
  const providers = useProviderNames();
  const isScripted = settings.provider === SCRIPTED_PROVIDER;
  const trying = useRequest(async (use: keyof typeof uses) => {
    await saveNow();
    return unwrap(
      api.models.bots[':bot'].models[':name'].try.$post({
        param: { ...botParam(), ...nameParam(name) },
        json: { use },
      }),
    );
  });
  const setUp = (
    <Button needs="owner" size="sm" onClick={onSetUp}>
      Set it up
    </Button>
  );
  return (
    <Card role="group" aria-label={`Model ${name}`} className="flex flex-col gap-3">
      <div className="flex items-center gap-2">
        <h4 className="truncate font-semibold">{name}</h4>
        {name === DEFAULT_MODEL && <Badge tone="accent">Used unless another is named</Badge>}
        {isScripted && <ScriptedBadge />}
        <div className="ml-auto flex items-center gap-1">
          {isScripted && (
            <Button
              size="sm"
              icon={FileText}
              onClick={() => goToPlace({ file: `scripted/${settings.model}.yaml` })}
            >
              Edit the answers
            </Button>
          )}
          <Menu
            align="end"
            trigger={
              <Button needs="editor" size="sm" icon={Play} busy={trying.isPending}>
                Try
              </Button>
            }
          >
            {Object.entries(uses).map(([use, label]) => (
              <MenuItem key={use} onSelect={() => trying.mutate(use as keyof typeof uses)}>
                {label}
              </MenuItem>
            ))}
          </Menu>
          <MoreMenu needs="editor" label={`Actions for the model ${name}`}>
            <MenuItem icon={Pencil} onSelect={() => askToRenameModel(name)}>
              Rename
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => askToDeleteModel(name)}>
              Delete
            </MenuItem>
          </MoreMenu>
        </div>
      </div>
      {!isScripted && !providers.includes(settings.provider) && (
        <Notice tone="warn" action={setUp}>
          This server has no provider named {settings.provider}.
        </Notice>
      )}
      {trying.data && <TestReply {...trying.data} />}
      {trying.error && <Notice tone="bad">{trying.error.message}</Notice>}
      <FileForm file={settingsFile(bot)} path={['models', name]} schema={modelSettingsSchema}>
        {(field) => <ModelFields {...{ field, name, settings, providers }} />}
      </FileForm>
    </Card>
  );
}

function TestReply({ text, receipt }: { text: string; receipt: Receipt }): ReactNode {
  const totals = noTotals();
  addReceipt(totals, receipt);
  return (
    <Notice tone={receipt.setbacks ? 'warn' : 'good'}>
      <p>{text}</p>
      {receipt.setbacks && <p className="text-sm">{receipt.setbacks.join(' ')}</p>}
      <ModelFigures totals={totals} />
    </Notice>
  );
}

const memberAt = (field: Binding, key: string): Binding =>
  memberOf(field, key, (field.shape.type === 'object' && field.shape.fields[key]) || field.shape);

function ModelFields({
  field,
  name,
  settings,
  providers,
}: {
  field: Binding;
  name: string;
  settings: ModelSettings;
  providers: string[];
}): ReactNode {
  const { provider } = settings;
  const isScripted = provider === SCRIPTED_PROVIDER;
  const model = memberAt(field, 'model');
  const { text, fault, type } = useTyping(model);
  const [isWanted, setWanted] = useState(false);
  const offered = useProviderModels(provider, isWanted && providers.includes(provider));
  const scripts = [...useBot().yaml.scripted.keys()];
  const price = memberAt(field, 'price');
  const choose = (next: string) =>
    setModel(name, {
      ...settings,
      provider: next,
      ...(next === SCRIPTED_PROVIDER && { model: scripts[0] ?? name }),
    });
  return (
    <>
      <div className="grid grid-cols-[2fr_3fr] gap-3">
        <Field label="Provider" className="gap-1">
          <Select
            value={provider}
            options={[...new Set([...providers, provider, SCRIPTED_PROVIDER])].filter(Boolean)}
            onChange={choose}
          />
        </Field>
        <LabelledField field={model} fault={fault}>
          <Combobox
            value={text}
            onChange={type}
            options={isScripted ? scripts : offered}
            placeholder={model.shape.placeholder}
            onFocusCapture={() => setWanted(true)}
          />
        </LabelledField>
      </div>
      {!isScripted && (
        <div className="grid grid-cols-3 gap-3 [&_input]:max-w-none">
          {['input', 'output', 'call'].map((key) => (
            <Control key={key} field={memberAt(price, key)} />
          ))}
        </div>
      )}
      <Fields field={field} omit={['provider', 'model', 'price']} />
    </>
  );
}
