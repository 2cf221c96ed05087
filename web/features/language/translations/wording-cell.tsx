import { languageName } from '@repartee/shared/bot/translation/languages';
import { labelsFileOf, setWordings, type Wording } from '@repartee/shared/nlu/translations';
import { templateError } from '@repartee/shared/templates/text';
import { Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Textarea } from '../../../kit/ui/input';
import { change, useDraft } from '../change';

export const cellStyle =
  'rounded-md border-transparent border-b-transparent bg-transparent px-1.5 py-0.75 focus:bg-surface';

/** A label's text in one language: a box for each variant. A variant that is emptied goes when the cell is left. */
export function WordingCell({ wording, autoFocus }: { wording: Wording; autoFocus: boolean }): ReactNode {
  const { name, locale, channel } = wording;
  const draft = useDraft(wording.variants, labelsFileOf(getBot(), locale).path, (typed) => {
    const variants = typed.map((text) => text.trim()).filter(Boolean);
    change(
      `Translate ${name}`,
      (bot) => setWordings(bot, [{ ...wording, variants }]),
      `label ${locale} ${channel} ${name}`,
    );
  });
  const variants = draft.value.length > 0 ? draft.value : [''];
  const isMissing = !channel && variants.length === 1 && !variants[0];
  const fault = variants.map((text) => templateError(text)).find(Boolean);
  return (
    <fieldset
      className="group/cell relative flex min-w-0 flex-col gap-0.5"
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || draft.finish()}
    >
      {[...variants.entries()].map(([at, text]) => (
        <Textarea
          key={at}
          aria-label={`${name} in ${languageName(locale)}${channel ? ` on ${channel}` : ''}${at ? `, variant ${at + 1}` : ''}`}
          aria-invalid={templateError(text) ? true : undefined}
          autoFocus={at ? text === '' : autoFocus}
          placeholder={at ? 'Another way to say it' : channel ? 'As above' : 'Missing'}
          dir="auto"
          lang={locale}
          className={cn(
            cellStyle,
            'pr-7',
            isMissing && 'bg-warn-soft placeholder:text-warn',
            at > 0 && 'rounded-t-none border-t-line border-dashed',
          )}
          style={{ minHeight: 28 }}
          value={text}
          onChange={(event) => draft.type(variants.with(at, event.target.value))}
        />
      ))}
      {variants.at(-1) && (
        <IconButton
          needs="editor"
          icon={Shuffle}
          label="Add a variant, picked at random"
          size="sm"
          className="absolute right-0.5 bottom-0.5 hidden group-focus-within/cell:inline-flex group-hover/cell:inline-flex"
          onClick={() => draft.type([...variants, ''])}
        />
      )}
      {fault && (
        <p role="alert" className="px-1.5 text-bad text-sm">
          {fault.message}
        </p>
      )}
    </fieldset>
  );
}
