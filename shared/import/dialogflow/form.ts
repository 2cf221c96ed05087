import type { RawAction } from '../../bot/schema/fields';
import { groupBy } from '../../group-by';
import { literal } from '../literal';
import { readableName } from '../names';
import { inLocale, localeOf } from './agent';
import type { Slot } from './parameters';
import type { Scene } from './scene';

const MOST_OPTIONS = 12;

function askOf(
  { parameter, part, variable }: Slot,
  { agent, wording, parameters, name }: Scene,
): string | undefined {
  const written = groupBy(
    parameter.prompts.filter(({ value }) => value.trim()),
    ({ lang }) => localeOf(lang) ?? agent.language,
  );
  const prompts = agent.languages.map((locale) => ({
    locale,
    texts: (written.get(locale) ?? inLocale(written, locale)).map(({ value }) => parameters.text(value)),
  }));
  const [own, ...others] = prompts.filter(({ texts }) => texts.length > 0);
  if (!own) return undefined;
  const [first = ''] = own.texts;
  const isPlain = prompts.every(({ texts }) => texts.length <= 1);
  if (isPlain && others.every(({ locale, texts }) => wording.translate(locale, [[first, texts.join()]])))
    return first;
  const label = `${name}-${part ? readableName(parameter.name) : variable}`;
  return [own, ...others].map(({ locale, texts }) => wording.label(label, locale, texts))[0];
}

/** A field of a short list is a choice of several. That of any other takes one value. */
function optionsOf({ parameter }: Slot, { agent, entities }: Scene): object[] | undefined {
  const values = [...entities.valuesOf(parameter.dataType)];
  if (values.length === 0 || values.length > MOST_OPTIONS) return undefined;
  const translated = agent.languages.map((locale) => entities.valuesOf(parameter.dataType, locale));
  return values.map(([value]) => {
    const synonyms = [...new Set(translated.flatMap((list) => list.get(value) ?? []))].map(literal);
    return { title: literal(value), synonyms: synonyms.length > 0 ? synonyms : undefined };
  });
}

/** Asks for the required parameters that the message did not give. */
export function formOf(scene: Scene): RawAction[] {
  const lists: Record<string, string> = {};
  const fields = scene.parameters.slots
    .filter(({ isRequired }) => isRequired)
    .map((slot) => {
      const { variable, parameter, part, type } = slot;
      const words = readableName(part ?? parameter.name);
      const label = words === variable ? undefined : words.replaceAll('_', ' ');
      const field = { into: variable, type: type.field, ask: askOf(slot, scene), label };
      if (!parameter.isList || part) return { ...field, prefill: true };
      const options = optionsOf(slot, scene);
      if (options) return { ...field, type: 'choice', options, multiple: true, prefill: true };
      lists[variable] = `{{ vars.${variable} or [vars.first_${variable}] }}`;
      return { ...field, into: `first_${variable}`, label: words, if: `not vars.${variable}` };
    });
  if (fields.length === 0) return [];
  return [{ form: { name: scene.name, fields } }, ...(Object.keys(lists).length > 0 ? [{ set: lists }] : [])];
}
