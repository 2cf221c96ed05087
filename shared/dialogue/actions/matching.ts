import type { matchingActions } from '../../bot/actions/matching';
import type { OptionsOf } from '../../bot/actions/table';
import { requireTableFile } from '../../bot/tables';
import { type BotTable, typedTable } from '../../bot/typed-tables';
import { cachedBy } from '../../cache';
import { messageOf } from '../../errors';
import { type Decision, type Matching, type Pair, textsOf } from '../../matching/decision';
import { judgePair } from '../../matching/judge';
import { recordAt, recordsOf } from '../../matching/records';
import type { Frame, Runners } from '../frame';

const TRACED_CANDIDATES = 3;
const NOTHING_ALIKE: Decision = {
  judgement: 'not_duplicate',
  confidence: 'high',
  reasoning: 'No row resembles it.',
  by: 'fields',
};

const recordsIn = cachedBy(({ table, file, chosen }: BotTable) => ({
  ...recordsOf(table, file),
  kinds: chosen,
}));

/** A model sees one pair, so it cannot choose between rows that fit alike. If it fails, the match stays unsure. */
async function judged(matching: Matching, options: OptionsOf<'match_record'>, frame: Frame): Promise<Pair[]> {
  const { models, signal } = frame.run.ports;
  const { model, judge } = options;
  const [first, ...others] = matching.pairs;
  const isOnlyUnsure = first?.judgement === 'review' && others[0]?.judgement !== 'review';
  if (!isOnlyUnsure || !judge || !models?.describe(model)) return matching.pairs;
  try {
    return [{ ...first, ...(await judgePair(models, matching, first, { model, signal })) }, ...others];
  } catch (error) {
    signal?.throwIfAborted();
    return [{ ...first, reasoning: `${first.reasoning} The model failed: ${messageOf(error)}` }, ...others];
  }
}

export const matchingRunners: Runners<keyof typeof matchingActions> = {
  async match_record(options, frame) {
    // Most turns never match records, so the engine loads when one does.
    const { lookUp } = await import('../../matching/look-up');
    const { bot } = frame.run;
    const table = recordsIn(typedTable(bot, requireTableFile(bot, frame.text(options.table))));
    const known = frame.values(options.record);
    const matching = lookUp(recordsOf({ columns: Object.keys(known), rows: [known] }, 'The record'), table);
    const pairs = await judged(matching, options, frame);
    const [first] = pairs;
    const { judgement, confidence, reasoning } = first ?? NOTHING_ALIKE;
    const found = first && judgement !== 'not_duplicate' ? first.b : undefined;
    frame.setVariable(options.into, {
      judgement,
      confidence,
      reasoning,
      id: found === undefined ? null : (table.ids[found] ?? null),
      row: found === undefined ? null : recordAt(table, found),
    });
    const candidates = pairs.slice(0, TRACED_CANDIDATES).map(({ a, b, ...decision }) => ({
      ...decision,
      id: table.ids[b] ?? '',
      fields: textsOf(matching, { a, b }),
    }));
    frame.note(`${judgement}, ${confidence} confidence`, { type: 'match', data: { candidates } });

    const isUnhandled = judgement === 'review' && !options.on_review?.length;
    const branch = isUnhandled ? 'on_not_duplicate' : (`on_${judgement}` as const);
    await frame.runActions(options[branch] ?? [], branch);
  },
};
