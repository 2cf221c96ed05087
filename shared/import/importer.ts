import type { NewBot } from './new-bot';
import type { Source } from './source';

/** Reads one product's bots. It runs nothing and calls nothing. */
export interface Importer {
  /** As `--json` prints it: `typebot`. */
  format: string;
  /** As people know the product: `Typebot`. */
  title: string;
  /** Whether a bot of this format lies at the top of the source. Each folder is offered, the outer ones first. */
  recognise(source: Source): boolean;
  convert(source: Source, bot: NewBot): void;
}

export interface LeftOut {
  what: string;
  /** The place in the source, in the words of its own product. */
  where: string;
  why: string;
}

/** What an import found, for the owner to read before the bot is made. */
export interface ImportReport {
  format: string;
  title: string;
  name: string;
  /** How many of each thing came over, whole or in part, and how many there were. `what` is a singular noun. */
  carried: { what: string; count: number; of: number }[];
  left_out: LeftOut[];
  /** The web addresses that the bot would send to. */
  addresses: { url: string; where: string[]; confirmed: boolean }[];
  /** What to add in Settings, such as a secret or a provider's key. */
  needs: string[];
}
