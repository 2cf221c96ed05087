import { z } from 'zod';
import type { Bot } from '../../bot/bot';
import { languageName } from '../../bot/translation/languages';
import { translationFault } from '../../bot/translation/variables';
import { askModel } from '../../retrieval/evaluate/ask-model';
import type { RetrievalPorts } from '../../retrieval/ports';

const schema = z.object({ translations: z.array(z.string().min(1)) });

/** A model's translation of each text, in order. It is sent back to mend any that loses a variable. */
export async function draftTranslations(
  { settings: { name, language } }: Bot,
  locale: string,
  texts: readonly { source: string; role: string }[],
  ports: RetrievalPorts,
): Promise<string[]> {
  const instruction = `Translate the texts of the chatbot "${name}" from ${languageName(language)} into ${languageName(locale)}.
Give one translation for each text, in the same order. Keep its tone, its line breaks, its Markdown and any " || ". Keep buttons and options short.
Copy all that stands in {{ }}, {% %} or { } exactly, except quoted words that the visitor would read.`;
  const { translations } = await askModel(ports, {
    instruction,
    input: JSON.stringify(texts),
    schema,
    check({ translations: given }) {
      if (given.length !== texts.length) return `Give exactly ${texts.length} translations.`;
      const faults = texts.flatMap(({ source }, at) => {
        const fault = translationFault(source, given[at] ?? '');
        return fault ? `Translation ${at + 1}: ${fault}` : [];
      });
      return faults.join('\n') || undefined;
    },
  });
  return translations;
}
