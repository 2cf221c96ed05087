import { settingsFile } from '@repartee/shared/bot/bot';
import { canonicalLocale, localeSchema } from '@repartee/shared/bot/schema/names';
import { widgetTextsSchema } from '@repartee/shared/bot/schema/widget';
import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { editFile, useBotSlice } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { askForName } from '../../../kit/ui/ask';
import { Button, IconButton } from '../../../kit/ui/button';
import { Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';
import { languageName } from '../../language/selection';

interface WordsFormProps {
  /** Undefined for the bot's own language. */
  translation: string | undefined;
  onChoose(translation: string | undefined): void;
}

export function WordsForm({ translation, onChoose }: WordsFormProps): ReactNode {
  const file = useBotSlice(settingsFile);
  const { language, widget } = useBotSlice((bot) => bot.settings);
  const tags = Object.keys(widget.translations);
  const pathOf = (tag?: string) => (tag ? ['widget', 'translations', tag] : ['widget']);
  const change = (label: string, edit: YamlEdit) => editFile(label, file, (text) => editYaml(text, [edit]));

  async function add() {
    const typed = await askForName({
      title: 'Translate the widget',
      description: 'Visitors get the translation when their page is in that language.',
      label: 'Language code',
      placeholder: 'de',
      action: 'Add',
      validate: (tag) =>
        [language, ...tags].map(canonicalLocale).includes(canonicalLocale(tag))
          ? 'The widget already has this language.'
          : localeSchema.safeParse(tag).error?.issues[0]?.message,
    });
    const tag = typed && canonicalLocale(typed);
    if (tag && change('Add a translation', { op: 'set', path: pathOf(tag), value: {} })) onChoose(tag);
  }

  function remove() {
    change('Remove a translation', { op: 'delete', path: pathOf(translation) });
    onChoose(undefined);
  }

  return (
    <>
      <div className="flex items-center gap-1.5">
        <Select
          aria-label="Language"
          className="flex-1"
          value={translation ?? ''}
          options={['', ...tags].map((value) => ({ value, label: languageName(value || language) }))}
          onChange={(tag) => onChoose(tag || undefined)}
        />
        {translation && (
          <IconButton needs="editor" icon={Trash2} label="Remove this translation" onClick={remove} />
        )}
        <Button needs="editor" icon={Plus} onClick={add}>
          Add a language
        </Button>
      </div>
      {translation && (
        <FileForm file={file} path={pathOf(translation)} schema={widgetTextsSchema} omit={['words']} />
      )}
      <Section title="The widget's own words" description="An empty box keeps the words as they are.">
        <FileForm
          file={file}
          path={[...pathOf(translation), 'words']}
          schema={widgetTextsSchema.shape.words}
        />
      </Section>
    </>
  );
}
