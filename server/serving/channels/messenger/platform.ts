import type { Menu } from '@repartee/shared/bot/schema/menu';
import { z } from 'zod';
import { carried } from '../common/buttons';
import type { Platform, RequestBody } from '../common/platform';
import { callGraph, graphApi, isSignedByMeta } from '../meta/graph';
import { byPage, readMessaging } from './read';
import { messengerButton, messengerRequest } from './write';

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
  send: (client, message, address) =>
    callGraph(client, `${client.credentials.page_id}/messages`, { body: messengerRequest(message, address) }),
  async pushMenu(client, menu, before) {
    const path = `${client.credentials.page_id}/messenger_profile`;
    const body = profileOf(menu);
    const fields = Object.keys(before ? profileOf(before) : {}).filter((field) => !(field in body));
    if (fields.length > 0) await callGraph(client, path, { method: 'DELETE', body: { fields } });
    if (Object.keys(body).length > 0) await callGraph(client, path, { body });
  },
};
