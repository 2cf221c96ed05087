import { providerKinds } from '@repartee/shared/models/providers';
import { Globe, KeyRound, Plug, PlugZap, Plus, Radar } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import type { SettingsView } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { nameParam, settingsApi, useSettings } from '../../kit/api/settings';
import { NotEncrypted } from '../../kit/bot/not-encrypted';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { EntryList } from '../../kit/ui/entry-list';
import { count } from '../../kit/ui/format';
import { Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { NEW_PROVIDER, ProviderDialog, type ProviderDraft } from './provider-dialog';
import { answeredAnyway, ConnectedNotice, ModelTrials } from './provider-test';
import { Entry } from './server-entry';

const test = settingsApi.providers[':name'].test;

export function ProvidersSection(): ReactNode {
  const { providers, ollamaUrl: url } = useSettings();
  const [draft, setDraft] = useState<ProviderDraft>();
  const looking = useRequest(() =>
    unwrap(test.$post({ param: { name: 'Ollama' }, json: { draft: { kind: 'ollama', url } } })),
  );
  const found = looking.data?.models;

  function offerOllama() {
    setDraft({ kind: 'ollama', url, models: found });
    looking.reset();
  }

  const actions = (
    <>
      <Button size="sm" icon={Radar} busy={looking.isPending} onClick={() => looking.mutate()}>
        Look for Ollama
      </Button>
      <Button size="sm" variant="primary" icon={Plus} onClick={() => setDraft(NEW_PROVIDER)}>
        Add a provider
      </Button>
    </>
  );
  const empty = (
    <EmptyState icon={Plug} title="No providers yet">
      Add OpenAI, Anthropic, Gemini, Ollama or another service for models, and Tavily for web search. Bots
      work without any.
    </EmptyState>
  );
  const add = (
    <Button size="sm" onClick={offerOllama}>
      Add it
    </Button>
  );
  return (
    <Section
      title="Providers"
      description="Where models run. Every bot on this server can use them."
      actions={actions}
    >
      {found && (
        <Notice tone="good" title={`Ollama is running at ${url}`} action={add}>
          It has {count(found.length, 'model')}.
        </Notice>
      )}
      {looking.error && (
        <Notice tone="warn" title={`No Ollama answered at ${url}`}>
          {looking.error.message} Start it with <code>ollama serve</code>, or add it by its address.
        </Notice>
      )}
      {providers.some(({ hasKey, locked }) => hasKey && !locked) && <NotEncrypted what="Keys" />}
      <EntryList label="Providers" empty={empty}>
        {providers.map((provider) => (
          <Provider
            key={provider.name}
            provider={provider}
            onEdit={() => setDraft({ ...provider, saved: provider })}
          />
        ))}
      </EntryList>
      {draft && <ProviderDialog draft={draft} onClose={() => setDraft(undefined)} />}
    </Section>
  );
}

function Provider({
  provider,
  onEdit,
}: {
  provider: SettingsView['providers'][number];
  onEdit(): void;
}): ReactNode {
  const { name, kind, url, hasKey } = provider;
  const testing = useRequest(() => unwrap(test.$post({ param: nameParam(name), json: {} })));
  const action = (
    <Button
      size="sm"
      icon={PlugZap}
      aria-label={`Test ${name}`}
      busy={testing.isPending}
      onClick={() => testing.mutate()}
    >
      Test
    </Button>
  );
  const badges = hasKey && (
    <Badge tone="good">
      <KeyRound aria-hidden /> Key set
    </Badge>
  );
  return (
    <Entry
      table="providers"
      icon={kind === 'tavily' ? Globe : Plug}
      entry={provider}
      detail={`${providerKinds[kind].label} · ${url}`}
      loss="Its key is erased, and the models that use it stop working, in every bot."
      {...{ action, badges, onEdit }}
    >
      {testing.data && <ConnectedNotice models={testing.data.models} />}
      {testing.error && <Notice tone="bad">{testing.error.message}</Notice>}
      {kind !== 'tavily' && (testing.isSuccess || answeredAnyway(testing.error)) && (
        <ModelTrials key={testing.submittedAt} name={name} offered={testing.data?.models ?? []} />
      )}
    </Entry>
  );
}
