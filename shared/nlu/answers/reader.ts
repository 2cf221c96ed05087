import { builtInReader } from '../built-ins/reader';
import { isQuestion } from './questions';
import type { AnswerField, AnswerReader, Surroundings } from './types';
import { readYesNo } from './yes-no';

export async function answerReader(locale: string): Promise<AnswerReader> {
  const builtIns = await builtInReader(locale);
  const valueIn = (text: string, { type, options }: AnswerField, { clock, entities = [] }: Surroundings) => {
    if (type === 'yes_no') return readYesNo(text, locale);
    if (type === 'text' || type === 'name') return isQuestion(text, locale) ? undefined : text.trim();
    const option = options?.find(({ title }) => text.toLowerCase().includes(title.toLowerCase()));
    if (option) return option.value ?? option.title;
    const wanted = { people: 'number', rating: 'number', date: 'datetime', time: 'datetime' }[type] ?? type;
    return [...builtIns(text, clock), ...entities].find((found) => found.type === wanted)?.value;
  };
  const readOne: AnswerReader['readOne'] = (text, field, surroundings) => {
    const value = valueIn(text, field, surroundings);
    return value === undefined ? undefined : { field: field.name, value, corrects: false, offered: false };
  };
  return {
    readOne,
    check: (value) => ({ value }),
    read(text, form) {
      const { asked, fields } = form;
      const control = (['cancel', 'back', 'skip', 'repeat'] as const).find((word) => word === text);
      if (control) return { answers: [], control, question: false };
      const field = typeof asked === 'object' ? fields.find(({ name }) => name === asked.field) : undefined;
      const answer = field && readOne(text, field, form);
      const confirmed = asked === 'confirm' ? readYesNo(text, locale) : undefined;
      return { answers: answer ? [answer] : [], confirmed, question: isQuestion(text, locale) };
    },
  };
}
