import { type Limits, limitOf } from '@repartee/shared/bot/schema/limits';
import { ReparteeError } from '@repartee/shared/errors';
import { type CallOptions, DEFAULT_MODEL, type ModelPort, type Receipt } from '@repartee/shared/models/port';
import { estimateTokens } from '@repartee/shared/models/tokens';
import type { Database } from '../../base/database/schema';
import type { SpendRow } from '../../base/database/tables/access';
import { reportFailure } from '../../base/log/failures';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { named } from '../../core/workspace/settings/config';
import { costOf } from './model-port';

/** `tokens` counts only the calls that have no price. */
type Spend = Pick<SpendRow, 'calls' | 'tokens' | 'cost'>;

const NOTHING: Spend = { calls: 0, tokens: 0, cost: 0 };
const today = (): string => new Date().toISOString().slice(0, 10);

export async function spentToday(db: Database, bot: string): Promise<Spend> {
  const row = await db
    .selectFrom('model_spend')
    .select(['calls', 'tokens', 'cost'])
    .where('bot', '=', bot)
    .where('day', '=', today())
    .executeTakeFirst();
  return row ?? NOTHING;
}

/**
 * A bot's models, refusing calls once its day's budget is spent. A call is charged an estimate before it
 * starts, so that neither many calls at once nor stopping each one early gets round the budget.
 */
export function withinBudget(runtime: BotRuntime, models: ModelPort): ModelPort {
  const budgeted =
    <Request extends { model?: string }, Result extends { receipt: Receipt }>(
      call: (request: Request, options?: CallOptions) => Promise<Result>,
    ) =>
    async (request: Request, options: CallOptions = {}): Promise<Result> => {
      if (models.describe(request.model)?.scripted !== false) return call(request, options);
      const { settings } = runtime.requireBot();
      const db = await runtime.workspace.database();
      const account = { bot: runtime.id, day: today() };
      const asked = request.model ?? DEFAULT_MODEL;
      const input = estimateTokens(withoutPictures(request));
      const spendOf = (model: string, usage: { input: number; output: number }, billed?: number | null) => {
        const cost = billed ?? costOf(named(settings.models, model)?.price, usage, 1);
        return { calls: 1, cost: cost ?? 0, tokens: cost === null ? usage.input + usage.output : 0 };
      };

      const held = spendOf(asked, { input, output: 0 });
      await reserve(db, account, held, settings.limits);
      let written = '';
      let spent = NOTHING;
      const { onText } = options;
      try {
        const result = await call(request, {
          ...options,
          onText:
            onText &&
            ((delta) => {
              written += delta;
              onText(delta);
            }),
        });
        const { name, usage, cost, scripted } = result.receipt;
        const output = usage.output ?? estimateTokens('text' in result ? String(result.text) : '');
        if (!scripted) spent = spendOf(name, { input: usage.input ?? input, output }, cost);
        return result;
      } catch (error) {
        if (written || options.signal?.aborted)
          spent = spendOf(asked, { input, output: estimateTokens(written) });
        throw error;
      } finally {
        await settle(db, account, held, spent).catch(reportFailure);
      }
    };
  return {
    describe: models.describe,
    chat: budgeted(models.chat),
    complete: budgeted(models.complete),
    embed: budgeted(models.embed),
    rerank: budgeted(models.rerank),
  };
}

/** A picture's bytes say nothing of its tokens. */
function withoutPictures(request: object): string {
  return JSON.stringify(request, (key, value) => (key === 'images' ? undefined : value));
}

type Account = Pick<SpendRow, 'bot' | 'day'>;

async function reserve(db: Database, account: Account, spend: Spend, limits: Limits): Promise<void> {
  // A model priced at nothing, such as one on this machine, has no budget.
  if (spend.cost === 0 && spend.tokens === 0) return void (await add(db, account, spend).execute());
  const column = spend.cost > 0 ? 'cost' : 'tokens';
  const most = limitOf(limits, `daily_${column}`);
  if (most > 0 && (await add(db, account, spend, { column, most }).executeTakeFirst())) return;
  throw new ReparteeError(
    'budget_spent',
    `The bot has spent its budget for models today (limits.daily_${column}). It starts again at midnight UTC.`,
  );
}

async function settle(db: Database, account: Account, held: Spend, spent: Spend): Promise<void> {
  const difference = (column: keyof Spend) => spent[column] - held[column];
  await add(db, account, {
    calls: difference('calls'),
    tokens: difference('tokens'),
    cost: difference('cost'),
  }).execute();
}

/** One statement checks and adds, so every process sees one total. It returns no row when the total is not `below`. */
function add(db: Database, account: Account, spend: Spend, below?: { column: keyof Spend; most: number }) {
  return db
    .insertInto('model_spend')
    .values({ ...account, ...spend })
    .onConflict((conflict) => {
      const update = conflict.columns(['bot', 'day']).doUpdateSet((eb) => ({
        calls: eb('model_spend.calls', '+', spend.calls),
        tokens: eb('model_spend.tokens', '+', spend.tokens),
        cost: eb('model_spend.cost', '+', spend.cost),
      }));
      return below ? update.where(`model_spend.${below.column}`, '<', below.most) : update;
    })
    .returning('day');
}
