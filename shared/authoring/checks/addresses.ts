import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import type { Place, Problem } from '../../bot/problem';
import { actionAt, isTemplated, type Use, usesOf } from '../../bot/uses';
import { isRecord } from '../../json';
import { fixOf, problemAt, replacement } from './finding';

interface Address {
  url: string;
  place: Place;
  /** What has no use without it. */
  holder: Place;
  isFile: boolean;
}

const WITH_ADDRESS = ['image', 'video', 'document', 'link', 'http'];
const SERVED = /^(https?:|data:|\/\/|media\/)/i;
const WITHOUT_SCHEME = /^[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}\/./i;
/** A messaging app's own id for a file has no folder and no ending. */
const PATH = /[\\/]|\.\w{2,5}$/;

function addressesAt(use: Use): Address[] {
  const { place, path, shape, value } = use;
  if (path.at(-1) === 'image' && shape.type === 'text' && typeof value === 'string' && use.action !== 'image')
    return value.trim() === '' ? [] : [{ url: value.trim(), place, holder: place, isFile: true }];
  const action = actionAt(use);
  if (!action || !WITH_ADDRESS.includes(action.kind) || !('url' in action.options)) return [];
  const [key = '', options] = Object.entries(isRecord(value) ? value : {})[0] ?? [];
  const at = isRecord(options) ? within(place, key, 'url') : within(place, key);
  const isFile = action.kind !== 'link' && action.kind !== 'http';
  return [{ url: String(action.options.url).trim(), place: at, holder: place, isFile }];
}

function problemWith(bot: Bot, { url, place, holder, isFile }: Address): Problem[] {
  const label = holder === place ? 'Remove the picture' : 'Remove this step';
  const removal = fixOf(label, holder.file, { op: 'delete', path: holder.path });
  if (url === '')
    return [problemAt(bot, place, 'warning', 'empty_address', 'This step has no address yet.', removal)];
  if (!isFile || isTemplated(url) || SERVED.test(url) || !PATH.test(url)) return [];
  if (WITHOUT_SCHEME.test(url)) {
    const fix = replacement(place, `https://${url}`);
    return [problemAt(bot, place, 'warning', 'disk_path', 'A web address starts with https://.', fix)];
  }
  const message = `"${url}" is a path on a disk, which visitors cannot see. Upload the file, or give its web address.`;
  return [problemAt(bot, place, 'warning', 'disk_path', message, removal)];
}

/** Addresses that lead a visitor nowhere. */
export function checkAddresses(bot: Bot): Problem[] {
  return usesOf(bot)
    .flatMap(addressesAt)
    .flatMap((address) => problemWith(bot, address));
}
