import type { ActionName } from '../../bot/actions/table';
import { type Bot, type NamedFile, settingsFile } from '../../bot/bot';
import { valueAt, within } from '../../bot/path';
import { type FileKind, whyRefused } from '../../bot/platforms/files';
import {
  channelNames,
  factsOf,
  type MessagingChannel,
  messagingChannels,
  type Sizes,
} from '../../bot/platforms/table';
import type { Path, Place, Problem } from '../../bot/problem';
import { actionAt, type Use, usesOfFile, yamlFilesOf } from '../../bot/uses';
import { enclosingActions } from '../../bot/walk';
import { cachedBy } from '../../cache';
import { groupBy } from '../../group-by';
import { isRecord } from '../../json';
import { fixOf, problemAt } from './finding';

interface Excess {
  channel: MessagingChannel;
  place: Place;
  size: number;
  most: number;
  unit: string;
}

function valuesAt(value: unknown, keys: string[], path: Path): { value: unknown; path: Path }[] {
  const [key, ...rest] = keys;
  if (key === undefined) return [{ value, path }];
  if (Array.isArray(value)) return value.flatMap((item, index) => valuesAt(item, keys, [...path, index]));
  return isRecord(value) ? valuesAt(value[key], rest, [...path, key]) : [];
}

/** The least that a text or list can come to, whatever its templates give. */
function leastSize(value: unknown): number {
  if (Array.isArray(value)) return value.filter((item) => !isRecord(item) || !item.each).length;
  return typeof value === 'string'
    ? [...value.replace(/\{%[\s\S]*%\}|\{\{[\s\S]*?\}\}|\{#[\s\S]*?#\}/g, '')].length
    : 0;
}

/** Inside `per_channel`, a reply goes only to its branch's channels. */
function reaches(source: NamedFile<unknown>, use: Use, channel: MessagingChannel): boolean {
  return enclosingActions(use).every(({ name, path }) => {
    if (name !== 'per_channel') return true;
    const branch = use.path[path.length + 1];
    return branch === (valueAt(source.raw, [...path, name, channel]) ? channel : 'otherwise');
  });
}

function excessesIn(options: unknown, sizes: Sizes, channel: MessagingChannel, place: Place): Excess[] {
  return Object.entries(sizes).flatMap(([option, most]) => {
    const found = valuesAt(options, option.split('.'), []);
    // A list's rows count across all its sections.
    const counted =
      option === 'sections.rows'
        ? [{ value: found.flatMap(({ value }) => value), path: ['sections'] }]
        : found;
    return counted
      .filter(({ value }) => leastSize(value) > most)
      .map(({ value, path }) => ({
        channel,
        place: within(place, ...path),
        size: leastSize(value),
        most,
        unit: Array.isArray(value) ? 'items' : 'characters',
      }));
  });
}

const excessesOfFile = cachedBy((source: NamedFile<unknown>): Excess[] =>
  usesOfFile(source).flatMap((use) => {
    const action = actionAt(use);
    if (!action) return [];
    return messagingChannels.flatMap((channel) => {
      const sizes = factsOf(channel).replies[action.kind];
      return sizes && reaches(source, use, channel)
        ? excessesIn(action.options, sizes, channel, within(use.place, action.kind))
        : [];
    });
  }),
);

function excessesOfMenu(bot: Bot): Excess[] {
  const place = { file: settingsFile(bot), path: ['menu'] };
  return messagingChannels.flatMap((channel) =>
    excessesIn(bot.settings.menu, factsOf(channel).menu, channel, place),
  );
}

function leavingOut(bot: Bot, channels: MessagingChannel[]): ReturnType<typeof fixOf> {
  const value = bot.settings.fits.filter((kept) => !channels.some((channel) => channel === kept));
  const label = `This bot is not for ${channels.map((channel) => channelNames[channel]).join(' or ')}`;
  return fixOf(label, settingsFile(bot), { op: 'set', path: ['fits'], value });
}

/** Replies and menus that are too long, or have too many buttons, for a channel that the bot is meant to fit. */
export function checkChannelLimits(bot: Bot): Problem[] {
  const { fits } = bot.settings;
  const found = [...yamlFilesOf(bot).flatMap(excessesOfFile), ...excessesOfMenu(bot)].filter(({ channel }) =>
    fits.includes(channel),
  );
  const byPlace = groupBy(found, ({ place }) => JSON.stringify(place));
  return [...byPlace.values()].flatMap((excesses) => {
    const [first] = excesses;
    const limits = excesses.map(({ channel, most }) => `${channelNames[channel]} takes ${most}`).join(', ');
    const fix = leavingOut(
      bot,
      excesses.map(({ channel }) => channel),
    );
    return [
      problemAt(
        bot,
        first.place,
        'warning',
        'channel_limit',
        `This has ${first.size} ${first.unit}; ${limits}.`,
        fix,
      ),
    ];
  });
}

/** Where each action has the address of a file, and of which kind. */
const filesIn: Partial<Record<ActionName, [option: string, kind: FileKind]>> = {
  image: ['url', 'image'],
  video: ['url', 'video'],
  document: ['url', 'document'],
  link: ['image', 'image'],
  carousel: ['cards.image', 'image'],
};

const refusedFilesOf = cachedBy((source: NamedFile<unknown>) =>
  usesOfFile(source).flatMap((use) => {
    const action = actionAt(use);
    const [option, kind] = (action && filesIn[action.kind]) ?? [];
    if (!action || !option || !kind) return [];
    return valuesAt(action.options, option.split('.'), []).flatMap(({ value, path }) =>
      messagingChannels.flatMap((channel) => {
        const reason = typeof value === 'string' && whyRefused(channel, kind, value);
        const place = within(use.place, action.kind, ...path);
        return reason && reaches(source, use, channel) ? [{ channel, place, reason }] : [];
      }),
    );
  }),
);

/** Files of a kind that a channel, which the bot is meant to fit, does not fetch. */
export function checkChannelFiles(bot: Bot): Problem[] {
  return yamlFilesOf(bot)
    .flatMap(refusedFilesOf)
    .filter(({ channel }) => bot.settings.fits.includes(channel))
    .map(({ channel, place, reason }) => {
      const message = `${reason}, so there this one goes as a link.`;
      return problemAt(bot, place, 'warning', 'channel_file', message, leavingOut(bot, [channel]));
    });
}
