import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { PenLine, Plus, Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProviderModels, useSettings } from '../../kit/api/settings';
import { useBotSlice } from '../../kit/bot/store';
import { Picker, type PickerItem } from '../../kit/forms/pickers/picker';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { toast } from '../../kit/ui/toast';
import { setModel } from './model-edits';

export function useProviderNames(): string[] {
  return useSettings().providers.flatMap(({ name, kind }) => (kind === 'tavily' ? [] : name));
}

const openSettings = (): void => goTo('settings/models');

/** Gives the bot its default model on the spot, or leads to Settings when the server has no provider. */
export function AddModel({ className }: { className?: string }): ReactNode {
  const providers = useProviderNames();
  const hasOne = useBotSlice((bot) => Object.hasOwn(bot.settings.models, DEFAULT_MODEL));
  if (hasOne && providers.length > 0) return null;
  return (
    <div className={cn('flex flex-wrap gap-1.5', className)}>
      {providers.map((provider) => (
        <ProviderModels key={provider} provider={provider} isAlone={providers.length === 1} />
      ))}
      {providers.length === 0 && (
        <Button needs="editor" size="sm" icon={Plus} onClick={openSettings}>
          Add a model
        </Button>
      )}
    </div>
  );
}

function ProviderModels({ provider, isAlone }: { provider: string; isAlone: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const offered = useProviderModels(provider, open);
  const itemFor = (model: string): PickerItem => ({
    label: model,
    pick() {
      setModel(DEFAULT_MODEL, { provider, model });
      toast(`The bot's default model is ${model}`);
    },
  });
  // The models arrive while the list is open, and a picker reads its items only once.
  const extras = (typed: string): PickerItem[] => [
    ...offered.filter((model) => model.toLowerCase().includes(typed.toLowerCase())).map(itemFor),
    ...(typed && !offered.includes(typed)
      ? [{ ...itemFor(typed), label: `Use "${typed}"`, icon: PenLine }]
      : []),
    { label: 'Set up models', icon: Settings, pick: openSettings },
  ];
  return (
    <Picker
      label={`Find or type a model of ${provider}`}
      items={() => []}
      {...{ extras, open }}
      onOpenChange={setOpen}
    >
      <Button needs="editor" size="sm" icon={Plus}>
        {isAlone ? 'Add a model' : `Add a model of ${provider}`}
      </Button>
    </Picker>
  );
}
