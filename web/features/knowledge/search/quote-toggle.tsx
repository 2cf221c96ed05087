import type { IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { Checkbox } from '../../../kit/ui/toggles';

interface QuoteToggleProps {
  settings: IndexSettings;
  checked: boolean;
  onChange(checked: boolean): void;
}

/** Offered only where a model would write the answer. */
export function QuoteToggle({ settings: { answer }, ...toggle }: QuoteToggleProps): ReactNode {
  const hasModel = useBotSlice((bot) => (answer.model ?? DEFAULT_MODEL) in bot.settings.models);
  const isOffered = toggle.checked || (hasModel && answer.method !== 'extractive');
  return isOffered && <Checkbox label="Skip the answering model" {...toggle} />;
}
