import { z } from 'zod';
import type { Platform } from '../common/platform';
import { bearer, callGraph, graphApi, isSignedByMeta } from '../meta/graph';
import { byNumber, readValue } from './read';
import { withOwnFile } from './upload';
import { whatsappRequest } from './write';

const number = z.object({ display_phone_number: z.string() });

export const whatsapp: Platform = {
  api: graphApi,
  async identify(client) {
    const { phone_number_id: account = '' } = client.credentials;
    const { display_phone_number: name } = number.parse(
      await callGraph(client, `${account}?fields=display_phone_number`),
    );
    return { account, name, link: `https://wa.me/${name.replace(/\D/g, '')}` };
  },
  isGenuine: isSignedByMeta,
  byAccount: byNumber,
  read: readValue,
  async send(client, given, address, mark, file) {
    const [message, id] = file ? await withOwnFile(client, given, file) : [given];
    const body = whatsappRequest(message, address, mark, id);
    return callGraph(client, `${client.credentials.phone_number_id}/messages`, { body });
  },
  async pushMenu(client, { commands, ice_breakers }, before) {
    const listed = commands.map(({ name, description }) => ({
      command_name: name,
      command_description: description,
    }));
    const body = {
      ...((commands.length || before?.commands.length) && { commands: listed }),
      ...((ice_breakers.length || before?.ice_breakers.length) && {
        prompts: ice_breakers.map(({ title }) => title),
      }),
    };
    if (Object.keys(body).length > 0)
      await callGraph(client, `${client.credentials.phone_number_id}/conversational_automation`, { body });
  },
  async download(client, id) {
    const { url } = z.object({ url: z.string() }).parse(await callGraph(client, encodeURIComponent(id)));
    return client.download(url, bearer(client));
  },
};
