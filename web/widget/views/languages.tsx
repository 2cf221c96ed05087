/** @jsxImportSource preact */
import { Check } from 'lucide';
import type { VNode } from 'preact';
import { usePanel } from './context';
import { Icon } from './controls';

/** A language is named in itself, for those who cannot read the present one. */
function ownName(tag: string): string {
  try {
    const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
    return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
  } catch {
    return tag;
  }
}

/** The menu's rows for choosing among the bot's languages, if it has several. */
export function Languages(): VNode | null {
  const { look, lang, setLocale } = usePanel();
  const all = [look.language, ...Object.keys(look.widget.translations)];
  const tags = [...new Set(all.map((tag) => tag.toLowerCase().replaceAll('_', '-')))];
  if (!setLocale || tags.length < 2) return null;
  return (
    <>
      {tags.map((tag) => (
        <button
          type="button"
          class="choice"
          lang={tag}
          aria-pressed={tag === lang}
          onClick={() => setLocale(tag)}
        >
          {ownName(tag)}
          {tag === lang && <Icon of={Check} />}
        </button>
      ))}
    </>
  );
}
