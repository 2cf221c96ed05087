import type { Menu } from '@repartee/shared/bot/schema/menu';
import { z } from 'zod';
import { carried } from '../common/buttons';
import type { OwnFile, Platform, RequestBody } from '../common/platform';
import type { PlatformClient } from '../common/platform-client';
import { callGraph, graphApi, isSignedByMeta } from '../meta/graph';
import { byPage, readMessaging } from './read';
import { attachmentTypeOf, messengerButton, messengerRequest } from './write';

/** A person waits for this, and a name is not worth more. */
const PROFILE_SECONDS = 2;

const names = z.object({ first_name: z.string().optional(), last_name: z.string().optional() });

/** The parts of a Page's Messenger profile that a menu has. Meta no longer takes a greeting here. */
function profileOf({ get_started, items, ice_breakers }: Menu): RequestBody {
  const questions = ice_breakers.map((choice) => ({
    question: choice.title,
    payload: carried('messenger', choice),
  }));
  return {
    ...(get_started && { get_started: { payload: get_started } }),
    ...(items.length > 0 && {
      persistent_menu: [{ locale: 'default', call_to_actions: items.map(messengerButton) }],
    }),
    ...(questions.length > 0 && { ice_breakers: [{ locale: 'default', call_to_actions: questions }] }),
  };
}

/** The message that attaches a file. Only a picture or video that Messenger can show goes as one. */
async function uploaded(client: PlatformClient, wanted: string, file: OwnFile): Promise<RequestBody> {
  const type = /^(image\/(jpeg|png|gif|webp)$|video\/)/.test(file.type) ? wanted : 'file';
  if (!file.uploaded.id) {
    const body = {
      message: { attachment: { type, payload: { is_reusable: true } } },
      filedata: await file.read(),
    };
    const answer = await callGraph(client, `${client.credentials.page_id}/message_attachments`, { body });
    file.uploaded.id = z.object({ attachment_id: z.string() }).parse(answer).attachment_id;
  }
  return { attachment: { type, payload: { attachment_id: file.uploaded.id } } };
}

export const messenger: Platform = {
  api: graphApi,
  async identify(client) {
    const { page_id: account = '' } = client.credentials;
    // This needs just the permission that sending does. Reading the Page's name needs one more.
    await callGraph(client, `${account}/messenger_profile?fields=get_started`);
    const page = await callGraph(client, `${account}?fields=name`).catch(() => undefined);
    const name = z.object({ name: z.string() }).safeParse(page).data?.name ?? `Page ${account}`;
    return { account, name, link: `https://m.me/${account}` };
  },
  isGenuine: isSignedByMeta,
  byAccount: byPage,
  read: readMessaging,
  profile: async (client, person) =>
    names.parse(
      await callGraph(client, `${encodeURIComponent(person)}?fields=first_name,last_name`, {
        seconds: PROFILE_SECONDS,
      }),
    ),
  async send(client, message, address, _mark, file) {
    const body = messengerRequest(message, address);
    if (file) body.message = await uploaded(client, attachmentTypeOf(message), file);
    return callGraph(client, `${client.credentials.page_id}/messages`, { body });
  },
  async pushMenu(client, menu, before) {
    const path = `${client.credentials.page_id}/messenger_profile`;
    const body = profileOf(menu);
    const fields = Object.keys(before ? profileOf(before) : {}).filter((field) => !(field in body));
    if (fields.length > 0) await callGraph(client, path, { method: 'DELETE', body: { fields } });
    if (Object.keys(body).length > 0) await callGraph(client, path, { body });
  },
};
