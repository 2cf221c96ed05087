import { nameKinds } from '@repartee/shared/authoring/names/kinds';
import { findYamlFile } from '@repartee/shared/bot/bot';
import { type FormEvent, type ReactNode, useState } from 'react';
import { edit, useBot } from '../../kit/bot/store';
import { closeOverlay, type Named, showNames } from '../../kit/nav/panels';
import { goToPlace } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { Field } from '../../kit/ui/field';
import { count } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { toast } from '../../kit/ui/toast';

export function NameUses({ kind, name }: Named): ReactNode {
  const bot = useBot();
  const [text, setText] = useState(name);
  const { uses, fault, rename } = nameKinds[kind];
  const mentions = uses(bot, name);
  const newName = text.trim();
  const error = newName === name ? undefined : fault(bot, newName, name);

  async function submit(event: FormEvent) {
    event.preventDefault();
    if (error || newName === name) return;
    if (!rename) await (await import('../knowledge/index-actions')).moveIndex(name, newName);
    else if (!edit(`Rename ${name}`, () => rename(bot, name, newName))) return;
    const left = mentions.filter(({ stays }) => stays);
    if (left.length > 0)
      toast(`Still named ${name} in ${[...new Set(left.map(({ file }) => file))].join(', ')}.`, {
        tone: 'neutral',
      });
    showNames({ kind, name: newName });
  }

  return (
    <div className="flex min-h-0 flex-col gap-3">
      <form onSubmit={submit}>
        <Field label="Name" error={error}>
          <div className="flex gap-2">
            <Input value={text} spellCheck={false} onChange={(event) => setText(event.target.value)} />
            <Button
              needs="editor"
              type="submit"
              variant="primary"
              disabled={newName === name || error !== undefined}
            >
              Rename
            </Button>
          </div>
        </Field>
      </form>
      <h3 className="font-semibold text-muted text-sm">
        {mentions.length > 0 ? count(mentions.length, 'use') : 'Nothing uses it.'}
      </h3>
      <ul aria-label="Uses" className="-mx-2.5 min-h-0 overflow-y-auto">
        {mentions.map((mention) => {
          const { file, path = [], stays } = mention;
          const line = mention.line ?? findYamlFile(bot, file)?.lineOf(path) ?? 1;
          return (
            <li key={[file, line, ...path, mention.text].join()}>
              <button
                type="button"
                className="w-full rounded-lg px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-subtle"
                onClick={() => {
                  closeOverlay();
                  goToPlace(mention);
                }}
              >
                <span className="block truncate font-mono text-sm">{mention.text}</span>
                <span className="block text-muted text-sm">
                  {file}, line {line}
                </span>
                {stays && <span className="block text-sm text-warn">A rename leaves this. {stays}</span>}
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
