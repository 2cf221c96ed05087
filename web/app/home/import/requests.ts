import type { ImportReport } from '@repartee/shared/import/importer';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import type { NamedFile } from '../../../kit/ui/named-files';
import type { BotSummary } from '../bot-list';

/** What a project's folder holds besides its bot, and may be too large to send. */
const NOT_THE_BOT = /\/(\.|(node_modules|site-packages|__pycache__)\/|models\/[^/]*\.tar\.gz$)/;

function formOf(given: NamedFile[], confirm: string[] = []) {
  const files = given
    .filter(({ name }) => !NOT_THE_BOT.test(name))
    .map(({ name, file }) => new File([file], name));
  return { form: { files, confirm } };
}

export function previewImport(files: NamedFile[]): Promise<ImportReport> {
  return unwrap(api.imports.imports.preview.$post(formOf(files)));
}

export async function makeImport(files: NamedFile[], confirmed: string[] = []): Promise<BotSummary> {
  return (await unwrap(api.imports.imports.$post(formOf(files, confirmed)))).bot;
}
