import type { Matching } from '../decision';
import { type Records, recordsOf } from '../records';

type Thing = Record<string, string>;
type Random = () => number;

function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const GIVEN =
  `Robert/Bob William/Bill Margaret/Peggy Elizabeth/Liz James/Jim Susan/Sue Thomas/Tom Mary Mark Aisha
Wei Priya Olga Carlos Fatima Noah Emma Hugo Ingrid Kofi Lucia Omar Yuki Zoë Daniel/Dan Laura Ivan Chloe Tariq Nina`
    .split(/\s/)
    .map((names) => names.split('/'));
const SYLLABLES = 'ba ker son mor ti lan do vic ash ley ro gan wel fu nish ar pe quin zo hart'.split(' ');
const COLOURS = ['Black', 'White', 'Red', 'Blue'];

/** Three kinds of thing, each with look-alikes that are not duplicates and with ways of being written again. */
function worlds(random: Random) {
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = <Item>(items: Item[]) => items[below(items.length)] as Item;
  const digits = (length: number) => Array.from({ length }, () => 1 + below(9)).join('');
  /** Some words are far more common than others, as real names are. */
  const word = (variety: number) =>
    [...Math.floor(400 + random() ** 3 * variety).toString(20)]
      .map((digit) => SYLLABLES[Number.parseInt(digit, 20)])
      .join('');
  const typo = (text = '', rate = 0.15) => {
    const at = 1 + below(text.length - 2);
    if (random() > rate) return text;
    return text.slice(0, at) + pick(['', 'e', `${text[at]}${text[at]}`]) + text.slice(at + 1);
  };
  const maybe = (text = '', other = '', rate = 0.2) => (random() < rate ? other : text);
  const home = () => ({
    street: `${1 + below(200)} ${word(3000)} ${pick(['Street', 'Road', 'Avenue'])}`,
    city: `${word(40)}ton`,
    phone: `${digits(3)}-${digits(3)}-${digits(4)}`,
  });
  const homeAgain = (thing: Thing) => ({
    telephone: maybe(maybe(`+1 ${thing.phone?.replaceAll('-', ' ')}`, home().phone, 0.1)),
    town: maybe(thing.city),
    address: maybe(typo(thing.street?.replace('Street', 'St.').replace('Road', 'Rd')), home().street, 0.07),
  });
  const person = (last = word(7000)) => {
    const first = pick(GIVEN)[0] as string;
    const born = `${1940 + below(65)}-0${1 + below(9)}-${10 + below(19)}`;
    return { first, last, born, email: `${first}.${last}${below(99)}@example.com` };
  };
  const shop = () => ({ name: `${word(7000)} ${pick(['Cafe', 'Grill', 'Books', 'Bakery', word(7000)])}` });
  const item = () => ({
    colour: pick(COLOURS),
    size: `${2 ** (3 + below(6))}`,
    price: `${10 + below(400)}.99`,
  });
  const named = (thing: Thing) => ({
    ...thing,
    title: `${thing.brand} ${thing._line} ${thing._size}GB ${thing._colour}`,
  });
  const variant = (thing: Thing) => {
    const { colour, size, price } = item();
    return named({ ...thing, _colour: colour, _size: size, price });
  };
  return {
    people: {
      fresh: (): Thing => ({ ...person(), ...home() }),
      alike: (thing: Thing): Thing =>
        random() < 0.7
          ? { ...thing, ...person(thing.last) }
          : { ...person(thing.last), ...home(), first: thing.first ?? '' },
      again(thing: Thing): Thing {
        const first = pick(GIVEN.find(([name]) => name === thing.first) ?? []);
        const last = typo(thing.last);
        return {
          ...homeAgain(thing),
          name: pick([`${first} ${last}`, `${last}, ${first}`, `${maybe(first, first[0], 0.4)} ${last}`]),
          mail: maybe(maybe(thing.email?.toUpperCase(), person().email, 0.15), '', 0.3),
          dob: maybe(thing.born?.split('-').reverse().join('/'), '', 0.3),
        };
      },
    },
    places: {
      fresh: (): Thing => ({ ...shop(), ...home() }),
      alike: (thing: Thing): Thing => ({ ...thing, ...(random() < 0.5 ? shop() : home()) }),
      again: (thing: Thing): Thing => ({
        ...homeAgain(thing),
        business: pick([`The ${thing.name}`, typo(thing.name, 0.5), `${thing.name} & Bar`]),
      }),
    },
    products: {
      fresh: (): Thing =>
        variant({
          brand: word(30),
          _line: `${word(7000)} ${pick(['Phone', 'Player', 'Drive'])} X-${digits(3)}`,
        }),
      alike: variant,
      again: (thing: Thing): Thing => ({
        cost: maybe(`$${(Number(thing.price) * (0.9 + random() / 5)).toFixed(2)}`),
        product: `${maybe(thing.brand)} ${thing._line?.replace('X-', 'X')}, ${thing._colour}, ${thing._size} GB ${maybe('', 'New')}`,
      }),
    },
  };
}

export interface Invented {
  a: Records;
  b?: Records;
  /** The true pairs, as `a b`. */
  truth: Set<string>;
}

export interface InventOptions {
  world: keyof ReturnType<typeof worlds>;
  size: number;
  /** The share of the second table that is also in the first. */
  overlap: number;
  isOneTable?: boolean;
  /** The share of things that resemble another. */
  lookAlikes?: number;
  /** The share of the second table's cells that are simply wrong. */
  noise?: number;
  seed?: number;
}

const tableOf = (things: Thing[]): Records => {
  const rows = things.map((thing) =>
    Object.fromEntries(Object.entries(thing).filter(([key]) => key[0] !== '_')),
  );
  return recordsOf({ columns: Object.keys(rows[0] ?? {}), rows }, 'invented');
};

/** Two tables with differently named, split and ordered columns. */
export function invent(options: InventOptions): Invented {
  const { world, size, overlap, isOneTable, lookAlikes = 0.25, noise = 0, seed = 1 } = options;
  const random = seeded(seed);
  const { fresh, alike, again } = worlds(random)[world];
  const things: Thing[] = [];
  const titles = new Set<string | undefined>();
  while (things.length < size * 2) {
    const model = things[Math.floor(random() * things.length)];
    const thing = model && random() < lookAlikes ? alike(model) : fresh();
    if (!thing.title || !titles.has(thing.title)) things.push(thing);
    titles.add(thing.title);
  }
  const first = things.slice(0, size);
  const sources = first.map((_, at) => (random() < overlap ? at : size + at));
  const second = sources.map((at) => {
    const wrong = Object.entries(again(fresh())).filter(() => random() < noise);
    return { ...again(things[at] as Thing), ...Object.fromEntries(wrong) };
  });
  const offset = isOneTable ? size : 0;
  const truth = new Set(sources.filter((at) => at < size).map((at) => `${at + 1} ${at + 1 + offset}`));
  return isOneTable
    ? { a: tableOf([...first.map(again), ...second]), truth }
    : { a: tableOf(first), b: tableOf(second), truth };
}

/** Only `duplicate` counts as a match. */
export function score({ a, b = a, pairs }: Matching, truth: Set<string>) {
  const found = pairs.filter(({ judgement }) => judgement === 'duplicate');
  const right = found.filter((pair) => truth.has(`${a.ids[pair.a]} ${b.ids[pair.b]}`)).length;
  return {
    f1: (2 * right) / (found.length + truth.size),
    wrong: found.length - right,
    missed: truth.size - right,
    review: pairs.filter(({ judgement }) => judgement === 'review').length,
  };
}
