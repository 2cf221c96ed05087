import {
  channelNames,
  factsOf,
  type MessagingChannel,
  messagingChannels,
} from '@repartee/shared/bot/platforms/table';
import {
  type ConnectionMode,
  type ConnectionView,
  connectionModes,
} from '@repartee/shared/channels/connection';
import { ReparteeError } from '@repartee/shared/errors';
import { Argument, type Command, Option } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { encryptStored } from '../../core/workspace/settings/encryption';
import { BOT_ARGUMENT, withReleases } from '../../services/releases/commands/with-releases';
import { checkConnection, connect, disconnect, viewConnection, viewConnections } from './connect';
import { findConnection, requireConnection } from './connections';
import { retryDeliveries } from './deliveries';

/** Credentials come from the environment, since other users can read a command's arguments. */
const variableOf = (channel: MessagingChannel, name: string) => `REPARTEE_${channel}_${name}`.toUpperCase();

const variablesOf = (channel: MessagingChannel) =>
  factsOf(channel).setup.credentials.map(({ name }) => variableOf(channel, name));

export function define(command: Command): void {
  const onBot = (name: string, description: string): Command =>
    command.command(name).description(description).argument('<bot>', BOT_ARGUMENT);
  const onChannel = (name: string, description: string): Command =>
    onBot(name, description).addArgument(new Argument('<channel>').choices(messagingChannels));
  const variables = messagingChannels.map(
    (channel) => `  ${channel.padEnd(11)}${variablesOf(channel).join(', ')}`,
  );

  onBot('list', "list the bot's connections").action(list);
  onChannel('connect', 'connect a platform, or change its connection')
    .addOption(
      new Option(
        '--mode <mode>',
        'how Telegram delivers; by default, a webhook if there is an https address',
      ).choices(connectionModes),
    )
    .option('--public-url <url>', 'where the platform reaches the server; by default, $REPARTEE_PUBLIC_URL')
    .addHelpText('after', `\nCredentials are read from the environment:\n${variables.join('\n')}`)
    .action(connectOne);
  onChannel('check', 'check a connection with its platform').action(check);
  onChannel('retry', 'send the failed messages again').action(retry);
  onChannel('disconnect', 'disconnect a platform, and forget its credentials').action(remove);
}

function show(view: ConnectionView, options: CommonOptions): void {
  const { channel, name, status, mode, webhook_url, verify_token, last_error, menu_error, pending, failed } =
    view;
  const details = Object.entries({
    'Webhook URL': webhook_url,
    'Verify token': verify_token,
    Next:
      status === 'waiting' &&
      "start the server, enter these two in the app's webhook settings at Meta, subscribe the app to the Page or business account, and send it a message",
    Outbox: pending + failed > 0 && `${pending} pending, ${failed} failed`,
    'Last error': last_error && `${last_error.message} (${last_error.time})`,
    Menus: menu_error,
  }).flatMap(([label, value]) => (value ? `  ${`${label}:`.padEnd(14)}${value}` : []));
  if (options.json) printJson(view);
  else print([`${channelNames[channel]}  ${name}  ${status}, by ${mode}`, ...details].join('\n'));
}

function list(path: string, options: CommonOptions): Promise<void> {
  return withReleases(path, options, async (workspace, bot) => {
    const connections = await viewConnections(workspace, bot, true);
    if (options.json) printJson({ connections });
    else if (connections.length === 0)
      print(`${bot} has no connections. Make one with "repartee channels connect".`);
    else for (const view of connections) show(view, options);
  });
}

function connectOne(
  path: string,
  channel: MessagingChannel,
  options: CommonOptions & { mode?: ConnectionMode; publicUrl?: string },
): Promise<void> {
  return withReleases(path, options, async (workspace, bot) => {
    await encryptStored(workspace);
    const missing = variablesOf(channel).filter((variable) => !workspace.env[variable]);
    if (missing.length > 0 && !(await findConnection(await workspace.database(), { bot, channel })))
      throw new ReparteeError('invalid_credentials', `Set ${missing.join(' and ')} in the environment.`);
    const given = factsOf(channel).setup.credentials.map(({ name }) => [
      name,
      workspace.env[variableOf(channel, name)] ?? '',
    ]);
    await connect(
      workspace,
      { bot, channel },
      { credentials: Object.fromEntries(given), mode: options.mode, public_url: options.publicUrl },
    );
    show(await viewConnection(workspace, { bot, channel }, true), options);
  });
}

function check(path: string, channel: MessagingChannel, options: CommonOptions): Promise<void> {
  return withReleases(path, options, async (workspace, bot) => {
    await checkConnection(workspace, { bot, channel });
    const view = await viewConnection(workspace, { bot, channel }, true);
    show(view, options);
    if (view.status === 'failing') process.exitCode = 1;
  });
}

function retry(path: string, channel: MessagingChannel, options: CommonOptions): Promise<void> {
  return withReleases(path, options, async (workspace, bot) => {
    const db = await workspace.database();
    await requireConnection(db, { bot, channel });
    const retried = await retryDeliveries(db, bot, { channel });
    if (options.json) printJson({ retried });
    else print(`Messages put back in the outbox: ${retried}.`);
  });
}

function remove(path: string, channel: MessagingChannel, options: CommonOptions): Promise<void> {
  return withReleases(path, options, async (workspace, bot) => {
    await disconnect(workspace, { bot, channel });
    if (options.json) printJson({});
    else print(`${bot} is disconnected from ${channelNames[channel]}.`);
  });
}
