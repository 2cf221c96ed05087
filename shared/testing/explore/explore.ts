import type { Bot } from '../../bot/bot';
import type { Place } from '../../bot/problem';
import type { RecordedTurn, RunnableBot } from '../../dialogue/recorded-turn';
import { type CoverageItem, marksOf, targetsOf } from '../coverage';
import { runSuite } from '../suite';
import { type Situation, walk } from './walk';

const MAX_TURNS = 1500;

interface Finding {
  kind: 'crash' | 'dead_end' | 'silent_button';
  message: string;
  place?: Place;
  /** The shortest conversation that shows it. The key is `takes` because routes answer with it. */
  takes: RecordedTurn[];
}

export interface Proposal {
  name: string;
  /** What no test covers yet, and this one would. */
  covers: string[];
  takes: RecordedTurn[];
}

export interface Exploration {
  turns: number;
  /** False when it stopped at its limit of turns. */
  isComplete: boolean;
  /** Turns that needed a model or a request, beyond which it could not look. */
  skipped: number;
  findings: Finding[];
  proposals: Proposal[];
  /** The parts of the bot that no test covers and that exploring did not reach. */
  unreached: CoverageItem[];
}

function troubleIn({ event, turn, misses }: RecordedTurn): Omit<Finding, 'takes'> | undefined {
  if (misses.length > 0) return undefined;
  if (turn.error) return { kind: 'crash', message: turn.error.message, place: turn.error.place };
  if (event.payload === undefined || turn.replies.length > 0 || turn.handoff) return undefined;
  return {
    kind: 'silent_button',
    message: `The button "${event.payload}" gets no reply.`,
    place: turn.trace[0]?.place,
  };
}

/** Contexts other than the start that nothing which was tried there leads out of. */
function deadEnds(bot: Bot, stops: readonly Situation[]): Finding[] {
  return [...bot.contexts.values()].flatMap(({ route, place }): Finding[] => {
    const visits = stops.filter(({ path }) => path.at(-1)?.turn.route === route);
    const tried = visits.flatMap((stop) => stop.tried);
    const mayLeave = tried.some(
      ({ turn, misses }) => turn.route !== route || turn.handoff || misses.length > 0,
    );
    if (!visits[0] || route === bot.start || mayLeave) return [];
    const message = `Nothing that was tried leads out of ${route}.`;
    return [{ kind: 'dead_end', message, place, takes: visits[0].path }];
  });
}

/** Greedily, the conversations that cover the most of what is left, and of those the shortest. */
function propose(bot: Bot, paths: readonly RecordedTurn[][], uncovered: readonly CoverageItem[]) {
  const keyOf = ({ kind, id }: Pick<CoverageItem, 'kind' | 'id'>) => `${kind} ${id}`;
  const left = new Set(uncovered.map(keyOf));
  const wanted = targetsOf(bot).filter((target) => left.has(keyOf(target)));
  let candidates = paths.map((recordedTurns) => {
    const marks = new Set(recordedTurns.flatMap(marksOf));
    return {
      takes: recordedTurns,
      gains: wanted.filter(({ needs }) => needs.every((mark) => marks.has(mark))),
    };
  });
  const proposals: Proposal[] = [];
  for (;;) {
    candidates = candidates
      .map(({ takes: recordedTurns, gains }) => ({
        takes: recordedTurns,
        gains: gains.filter((target) => left.has(keyOf(target))),
      }))
      .filter(({ gains }) => gains.length > 0)
      .sort((a, b) => b.gains.length - a.gains.length || a.takes.length - b.takes.length);
    const [best] = candidates;
    if (!best) return { proposals, unreached: uncovered.filter((item) => left.has(keyOf(item))) };
    for (const target of best.gains) left.delete(keyOf(target));
    const covers = best.gains.map(({ label }) => label);
    proposals.push({ name: `Reaches ${covers[0]}`, covers, takes: best.takes });
  }
}

/** Walks the bot as visitors would, with no outside calls. */
export async function explore(runnable: RunnableBot, maxTurns = MAX_TURNS): Promise<Exploration> {
  const uncovered = (await runSuite(runnable)).coverage.filter(({ covered }) => !covered);
  const { stops, isComplete } = await walk(runnable, maxTurns);
  const ends = stops.flatMap(({ path, tried }) => tried.map((last) => ({ last, takes: [...path, last] })));
  const troubles = new Map<string, Finding>();
  const sound: RecordedTurn[][] = [];
  for (const { last, takes: recordedTurns } of ends) {
    const trouble = troubleIn(last);
    const key = JSON.stringify([trouble?.place, last.turn.error?.code ?? trouble?.message]);
    if (trouble && !troubles.has(key)) troubles.set(key, { ...trouble, takes: recordedTurns });
    if (!trouble && last.misses.length === 0) sound.push(recordedTurns);
  }
  return {
    turns: ends.length,
    isComplete,
    skipped: ends.filter(({ last }) => last.misses.length > 0).length,
    findings: [...troubles.values(), ...deadEnds(runnable.bot, stops)],
    ...propose(runnable.bot, sound, uncovered),
  };
}
