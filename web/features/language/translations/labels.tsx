import { type Channel, channelNames, channels } from '@repartee/shared/bot/platforms/table';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { deleteLabel, labelsInUse, setWordings, translationRows } from '@repartee/shared/nlu/translations';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { change } from '../change';
import { show } from '../selection';

export async function createLabel(locale: string): Promise<void> {
  const name = await askForName({
    title: 'New label',
    description: 'A named text, which may have variants. A reply shows it with {{ label("name") }}.',
    action: 'Create',
    placeholder: 'welcome',
    validate: (wanted) =>
      translationRows(getBot()).some((row) => row.name === wanted)
        ? `"${wanted}" already exists.`
        : nameSchema.safeParse(wanted).error?.issues[0]?.message,
  });
  if (
    name &&
    change(`Add the label ${name}`, (bot) =>
      setWordings(bot, [{ name, locale: bot.settings.language, variants: [] }]),
    )
  ) {
    show('translations', { locale, name });
  }
}

async function removeLabel(name: string): Promise<void> {
  const details = labelsInUse(getBot()).has(name) && <p>A reply still asks for it.</p>;
  const description = 'Its text in every language goes with it. You can undo this.';
  if (
    await askToConfirm({ title: `Delete ${name}?`, description, details, action: 'Delete', danger: true })
  ) {
    change(`Delete the label ${name}`, (bot) => deleteLabel(bot, name));
  }
}

export function LabelName({
  name,
  onChannel,
}: {
  name: string;
  onChannel(channel: Channel): void;
}): ReactNode {
  return (
    <div className="flex items-start justify-between gap-1">
      <span className="wrap-anywhere">{name}</span>
      <span className="-my-0.5 -mr-2 opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 has-aria-expanded:opacity-100">
        <MoreMenu needs="editor" label={`Actions for the label ${name}`}>
          {channels.map((channel) => (
            <MenuItem key={channel} icon={Plus} onSelect={() => onChannel(channel)}>
              A text for {channelNames[channel]}
            </MenuItem>
          ))}
          <MenuSeparator />
          <MenuItem icon={Trash2} danger onSelect={() => removeLabel(name)}>
            Delete
          </MenuItem>
        </MoreMenu>
      </span>
    </div>
  );
}
