import { type ReactNode, useState } from 'react';
import { getBotId, useBotSlice } from '../../../kit/bot/store';
import { Copyable } from '../../../kit/ui/copyable';
import { Section } from '../../../kit/ui/layout';
import { Segmented } from '../../../kit/ui/tabs';
import { NotPublished } from '../releases/not-published';
import { type Language, samplesFor } from './samples';

const languages = [
  { value: 'curl', label: 'curl' },
  { value: 'python', label: 'Python' },
  { value: 'javascript', label: 'JavaScript' },
] as const;

export function SamplesSection({ origin }: { origin: string }): ReactNode {
  const [language, setLanguage] = useState<Language>('curl');
  const needsKey = useBotSlice((bot) => bot.settings.web.require_key);
  const description =
    language === 'curl'
      ? 'Send the answer\'s "conversation" with the next message to go on.'
      : 'Any OpenAI client works, with this bot as the model.';
  return (
    <Section
      title="Call the published bot"
      description={description}
      actions={
        <Segmented<Language>
          aria-label="Sample"
          options={languages}
          value={language}
          onChange={setLanguage}
        />
      }
    >
      <NotPublished>these calls will not work yet.</NotPublished>
      <Copyable label="Sample call" text={samplesFor(origin, getBotId(), needsKey)[language]} />
    </Section>
  );
}
