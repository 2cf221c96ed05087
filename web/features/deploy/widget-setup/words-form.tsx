import { settingsFile } from '@repartee/shared/bot/bot';
import { widgetTextsSchema } from '@repartee/shared/bot/schema/widget';
import { languageName, localesOf } from '@repartee/shared/bot/translation/languages';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { languageAddress } from '../../../kit/nav/addresses/language';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';

interface WordsFormProps {
  /** Undefined for the bot's own language. */
  translation: string | undefined;
  onChoose(translation: string | undefined): void;
}

export function WordsForm({ translation, onChoose }: WordsFormProps): ReactNode {
  const bot = useBot();
  const [own = '', ...others] = localesOf(bot);
  return (
    <>
      <div className="flex items-center gap-1.5">
        <Select
          aria-label="Language"
          className="flex-1"
          value={translation ?? ''}
          options={['', ...others].map((value) => ({ value, label: languageName(value || own) }))}
          onChange={(tag) => onChoose(tag || undefined)}
        />
        <Button
          icon={Languages}
          onClick={() => goTo(languageAddress('translations', { locale: translation }))}
        >
          Translate
        </Button>
      </div>
      {translation ? (
        <p className="text-muted">
          The preview is in {languageName(translation)}. Its words are translated with all the bot's other
          texts.
        </p>
      ) : (
        <Section title="The widget's own words" description="An empty box keeps the words as they are.">
          <FileForm
            file={settingsFile(bot)}
            path={['widget', 'words']}
            schema={widgetTextsSchema.shape.words}
          />
        </Section>
      )}
    </>
  );
}
