import type { ChatEvent } from '../../bot/event';

const NUMBER = String.raw`(-?\d{1,3}\.\d+)`;

/** In order of trust: a link's pin comes before the middle of its map. */
const patterns = [
  String.raw`^\(?${NUMBER}[,;\s]+${NUMBER}\)?\.?$`,
  String.raw`\bgeo:${NUMBER},${NUMBER}`,
  `[?&]mlat=${NUMBER}&mlon=${NUMBER}`,
  `!3d${NUMBER}!4d${NUMBER}`,
  `[?&](?:q|query|ll|coordinate|where1)=${NUMBER},[+ ]?${NUMBER}`,
  `/(?:@|place/|search/)${NUMBER},[+ ]?${NUMBER}`,
  String.raw`#map=\d+/${NUMBER}/${NUMBER}`,
].map((source) => new RegExp(source));

/** A position given as coordinates or as a link to a map, which is all that a visitor with no button can do. */
export function readPlace(text: string): ChatEvent['location'] {
  // A link may be wrapped in another, and so be encoded twice.
  const plain = text
    .trim()
    .replace(/%(?:25)?([2-4][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const [, north, east] = patterns.map((pattern) => pattern.exec(plain)).find(Boolean) ?? [];
  const [latitude, longitude] = [Number(north), Number(east)];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
