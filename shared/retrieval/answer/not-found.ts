import { knowledge as english } from '../../nlu/languages/en/knowledge';
import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import type { KnowledgeWords } from '../../nlu/languages/knowledge-words';
import { baseLanguage } from '../../text/language';

const ENGLISH = "I couldn't find that in the documents I have.";
const TEXTS = new Map(
  Object.entries({
    de: 'Dazu habe ich in meinen Unterlagen nichts gefunden.',
    es: 'No he encontrado eso en los documentos que tengo.',
    fr: "Je n'ai pas trouvé cela dans les documents dont je dispose.",
    it: 'Non ho trovato questa informazione nei documenti che ho.',
    ja: '手元の資料には見つかりませんでした。',
    nl: 'Dat kon ik in mijn documenten niet vinden.',
    pt: 'Não encontrei isso nos documentos que tenho.',
    ru: 'В моих документах этого нет.',
    zh: '我在现有文档中没有找到相关内容。',
  }),
);

export function notFoundText(locale: string): string {
  return TEXTS.get(baseLanguage(locale)) ?? ENGLISH;
}

export function repliesIn(locale: string): KnowledgeWords['replies'] {
  return (knowledgeWordsFor(locale) ?? english).replies;
}

/** What an index says with no help from its documents, each as a function of the locale. */
export const builtInAnswers: ((locale: string) => string)[] = [
  notFoundText,
  ...(['hello', 'thanks', 'bye', 'didYouMean'] as const).map(
    (name) => (locale: string) => repliesIn(locale)[name],
  ),
];
