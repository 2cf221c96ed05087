import { setTranslations } from '@repartee/shared/authoring/translation/edit';
import { isSheet, readSheet } from '@repartee/shared/authoring/translation/sheet';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { decodeText } from '@repartee/shared/files/decode';
import { readTable } from '@repartee/shared/files/table';
import { refuseIfTooLarge } from '@repartee/shared/nlu/exchange/read';
import { getBot } from '../../../kit/bot/store';
import { count } from '../../../kit/ui/format';
import { toast, toastError } from '../../../kit/ui/toast';
import { changeAndTell } from '../change';
import { openImport } from '../import-dialog';
import { show } from '../selection';

const MOST_LINES_NAMED = 5;

/** False when the file is something else, such as a table of labels. */
async function importSheet(file: File): Promise<boolean> {
  if (!/\.(csv|tsv|txt)$/i.test(file.name)) return false;
  refuseIfTooLarge(file.name, file.size);
  const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
  const table = readTable(text, file.name, { expect: ['source'] });
  if (!isSheet(table)) return false;
  const { locale, texts, unknownLines } = readSheet(getBot(), table);
  const message = `Imported ${count(texts.size, 'translation')} into ${languageName(locale)}`;
  if (texts.size === 0) toast(`${file.name} has no new translations`, { tone: 'neutral' });
  else if (changeAndTell('Import translations', message, (bot) => setTranslations(bot, locale, texts)))
    show('translations', { locale });
  if (unknownLines.length > 0) {
    const lines = unknownLines.slice(0, MOST_LINES_NAMED).join(', ');
    toast(
      `Left out ${count(unknownLines.length, 'row')} whose text the bot does not have, from line ${lines}`,
      { tone: 'info' },
    );
  }
  return true;
}

export async function importTranslations(files: File[]): Promise<void> {
  const others = [];
  try {
    for (const file of files) if (!(await importSheet(file))) others.push(file);
  } catch (error) {
    toastError(error);
  }
  if (others.length > 0) openImport(others);
}
