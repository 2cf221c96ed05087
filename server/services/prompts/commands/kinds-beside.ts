import { existsSync } from 'node:fs';
import { columnsSchema } from '@repartee/shared/bot/schema/columns';
import { readYaml } from '@repartee/shared/bot/yaml/source';
import { ReparteeError } from '@repartee/shared/errors';
import { columnKindNames } from '@repartee/shared/files/cells/kinds';
import type { ChosenKinds } from '@repartee/shared/files/cells/typed-table';
import { readTextFile } from '../../../core/cli/read-text-file';

/** The kinds in the `<name>.columns.yaml` beside a table's file, as in datasets/. */
export async function kindsBeside(table: string): Promise<ChosenKinds | undefined> {
  const file = ['yaml', 'yml']
    .map((ending) => `${table.replace(/\.\w+$/, '')}.columns.${ending}`)
    .find(existsSync);
  if (!file) return undefined;
  const { data } = readYaml(await readTextFile(file));
  const kinds = columnsSchema.safeParse(data === null ? {} : data).data;
  if (kinds) return kinds;
  throw new ReparteeError('bad_file', `${file} must give each column one of ${columnKindNames.join(', ')}.`);
}
