import { fold } from '../../text/fold';
import { words } from '../../text/words';
import type { IndexStore } from '../store';
import type { Difference } from './words';

const MOST_DIFFERENT = 3;
const SAME_START = 3;

/**
 * Whether a message is a wording with another word in the place of one of its own: "grapes" where it has "chocolate".
 * Two of their neighbours are the same, and little else sets the two apart.
 */
export function isReplacedIn(
  message: string,
  wording: string,
  { extra, lacking }: Difference,
  { termsOf }: IndexStore,
): boolean {
  if (extra.length === 0 || lacking.length === 0 || extra.length + lacking.length > MOST_DIFFERENT)
    return false;
  // The stemmer leaves some forms of one word apart.
  if (
    extra.some((one) =>
      lacking.some((other) => one.startsWith(other.slice(0, Math.max(SAME_START, one.length)))),
    )
  )
    return false;
  const placesOf = (text: string, terms: string[]) => {
    const all = words(text).map((word) => termsOf(word.text)[0] ?? fold(word.text));
    return all.flatMap((term, at) => {
      if (!terms.includes(term)) return [];
      const [early, before, after, late] = [-2, -1, 1, 2].map((step) => all[at + step] ?? '');
      return [`${before} _ ${after}`, before && `${early} ${before} _`, after && `_ ${after} ${late}`].filter(
        Boolean,
      );
    });
  };
  const own = placesOf(wording, lacking);
  return placesOf(message, extra).some((place) => own.includes(place));
}
