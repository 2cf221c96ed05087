const MOST_LETTERS = 40;

/** A title as a name that serves for a file, a route and a variable: "Team size" and `teamSize` give `team_size`. */
export function readableName(title: string): string {
  const words =
    title
      .normalize()
      .replace(/['’]/g, '')
      .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? [];
  const letters = [...words.join('_')];
  if (letters.length <= MOST_LETTERS) return letters.join('');
  return letters
    .slice(0, MOST_LETTERS)
    .join('')
    .replace(/_[^_]*$/, '');
}

/** Windows refuses these as the names of files. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)\d)$/;

/** Hands out readable names of one kind, each only once. */
export class Names {
  readonly #taken: Set<string>;
  readonly #given = new Map<string, string>();

  constructor(
    /** Stands in for a title with no words, and goes before one that starts with a digit. */
    private readonly noun: string,
    reserved: readonly string[] = [],
  ) {
    this.#taken = new Set(reserved);
  }

  /** A name that has not been given yet. */
  fresh(title: string): string {
    const words = readableName(title) || this.noun;
    const base = /^\p{Nd}/u.test(words) || DEVICE.test(words) ? `${this.noun}_${words}` : words;
    let name = base;
    for (let number = 2; this.#taken.has(name); number++) name = `${base}_${number}`;
    this.#taken.add(name);
    return name;
  }

  /** The same name each time for the same id. */
  of(id: string, title = id): string {
    const name = this.#given.get(id) ?? this.fresh(title);
    this.#given.set(id, name);
    return name;
  }
}
