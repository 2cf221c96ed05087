import { editBotFile } from '@repartee/shared/authoring/edit/file';
import { sourceOf } from '@repartee/shared/authoring/edit/raw';
import { cardAt, homeRoute } from '@repartee/shared/bot/graph/cards';
import { valueAt } from '@repartee/shared/bot/path';
import type { Path } from '@repartee/shared/bot/problem';
import type { YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { readYaml } from '@repartee/shared/bot/yaml/source';
import type { ReactNode } from 'react';
import { useProblems } from '../bot/problems';
import { editFile, useBot } from '../bot/store';
import { Notice } from '../ui/notice';
import { type FormLayout, SchemaForm } from './schema-form';

interface FileFormProps extends FormLayout {
  /** A YAML file of the open bot. It is made by the first edit if it does not exist. */
  file: string;
  /** The part of the file that `schema` describes. By default, all of it. */
  path?: Path;
  /** The form starts afresh when this changes. By default it is the file and path; a rename may want it fixed. */
  identity?: string;
}

/** A form that edits a file in place: undoable, saved as it is typed, with comments kept and problems shown. */
export function FileForm({ file, path = [], identity, ...layout }: FileFormProps): ReactNode {
  const bot = useBot();
  const problems = useProblems().filter((problem) => problem.file === file);
  const source = sourceOf(bot, file);
  const raw = source ? source.raw : readYaml(bot.files.get(file) ?? '').data;
  if (raw === undefined) {
    const [fault] = source?.problems ?? problems;
    return (
      <Notice tone="bad" title={`${file} cannot be read`}>
        {fault && `Line ${fault.line}: ${fault.message} `}The form is back once the YAML is mended.
      </Notice>
    );
  }
  const card = cardAt(bot, { file, path });
  const apply = (edit: YamlEdit, burst?: string) =>
    editFile(`Edit ${card?.name ?? file}`, file, (text) => editBotFile(file, text, [edit]), {
      coalesce: burst && `${file}#${burst}`,
    });
  return (
    <SchemaForm
      key={identity ?? `${file}#${path.join('/')}`}
      {...layout}
      {...{ file, path, problems }}
      route={card && homeRoute(card)}
      value={valueAt(raw, path) ?? undefined}
      onChange={(value, burst) => apply({ op: 'set', path, value }, burst)}
      move={(from, to) => apply({ op: 'move', from, to })}
    />
  );
}
