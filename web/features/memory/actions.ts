import { settingsFile } from '@repartee/shared/bot/bot';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { decodeText } from '@repartee/shared/files/decode';
import { fileStem } from '@repartee/shared/memory/file-names';
import { createElement } from 'react';
import { succeeded, unwrap } from '../../browser/response';
import { botParam, editFile, getBot, saveNow } from '../../kit/bot/store';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { askToConfirm } from '../../kit/ui/ask';
import { download } from '../../kit/ui/download';
import { count, personName } from '../../kit/ui/format';
import { toast } from '../../kit/ui/toast';
import { getConversation } from '../simulator/chat-store';
import { InboxChoice } from './inbox-choice';
import { about, routes } from './queries';

const STARTERS = {
  likes: { description: 'Things the person enjoys' },
  allergies: { description: 'What the person must avoid' },
  routines: { description: 'What the person does regularly' },
};

export function declareStarters(): void {
  editFile('Turn memory on', settingsFile(getBot()), (text) =>
    editYaml(text, [{ op: 'set', path: ['memory', 'categories'], value: STARTERS }]),
  );
}

export async function exportPerson(person: string): Promise<void> {
  const response = await succeeded(routes.export.$get(about(person)));
  download(`${fileStem(person)}.zip`, await response.blob());
}

export async function askToErase(person: string): Promise<void> {
  let erasesInbox = true;
  const isSure = await askToConfirm({
    title: `Erase ${personName(person)}?`,
    description:
      'All that the bot remembers about them is removed, with their chats in the simulator. This cannot be undone.',
    details: createElement(InboxChoice, {
      onChange(isOn) {
        erasesInbox = isOn;
      },
    }),
    action: 'Erase',
    danger: true,
  });
  if (!isSure) return;
  await unwrap(
    routes.person.$delete({
      param: botParam(),
      query: { person, keep_inbox: erasesInbox ? undefined : '1' },
    }),
  );
  // The browser keeps the simulator's chat, and with it a copy.
  const conversation = getConversation();
  const { branches = [], ...shown } = conversation.store.getState();
  const states = [shown, ...branches].flatMap(({ state, exchanges }) => [
    state,
    ...exchanges.map(({ kept }) => kept?.after),
  ]);
  if (states.some((state) => state?.memory?.person === person)) conversation.reset();
  toast(`Erased ${personName(person)}.`);
  goTo('memory');
}

/** Imports memory files, and returns the warnings about them. */
export async function importFiles(picked: File[]): Promise<string[]> {
  const decoded = await Promise.all(
    picked.map(async (file) => ({
      name: file.name,
      ...decodeText(new Uint8Array(await file.arrayBuffer())),
    })),
  );
  await saveNow();
  const files = decoded.map(({ name, text }) => ({ name, text }));
  const { imported } = await unwrap(routes.import.$post({ param: botParam(), json: { files } }));
  toast(`Imported ${count(imported.items, 'note')} and ${count(imported.conversations, 'conversation')}.`);
  goTo(`memory${query({ person: imported.people[0] })}`);
  return [
    ...decoded.flatMap(({ name, warning }) => (warning ? `${name}: ${warning}` : [])),
    ...imported.warnings,
  ];
}
