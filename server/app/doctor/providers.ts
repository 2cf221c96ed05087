import type { Bot } from '@repartee/shared/bot/bot';
import { SCRIPTED_PROVIDER } from '@repartee/shared/bot/schema/models';
import { ReparteeError } from '@repartee/shared/errors';
import { providerKinds } from '@repartee/shared/models/providers';
import { type Diagnosis, trialsOn } from '@repartee/shared/models/trials';
import { counted } from '@repartee/shared/text/wording';
import { named, type Provider } from '../../core/workspace/settings/config';
import { keyVariableOf } from '../../core/workspace/settings/environment';
import type { Operator } from '../../core/workspace/settings/operator';
import { listModels } from '../../services/models/endpoint';
import { failedCheck } from '../../services/models/trials/advice';
import { runTrial } from '../../services/models/trials/run-trial';
import type { Section } from './section';

const check = 'Connection';

/** Sections come one by one, since a model may take a while. */
export async function* checkProviders(operator: Operator, bots: Bot[]): AsyncGenerator<Section> {
  const { providers } = operator.config();
  const wanted = bots.flatMap(({ settings }) =>
    Object.values(settings.models).map(({ provider }) => provider),
  );
  const names = [...new Set([...Object.keys(providers), ...wanted])].filter(
    (name) => name !== SCRIPTED_PROVIDER,
  );
  if (names.length === 0)
    yield {
      subject: 'Providers',
      checks: [{ check, status: 'skipped', message: 'None is set up, and no bot needs one.' }],
    };
  for (const name of names) {
    const provider = named(providers, name);
    if (provider) yield* checkProvider(operator, name, provider, bots);
    else yield { subject: `Provider ${name}`, checks: [notSetUp(name)] };
  }
}

function notSetUp(name: string): Diagnosis {
  const variable = keyVariableOf(name);
  const advice = `Add it in Settings, under Providers${variable ? `, or set ${variable}` : ''}.`;
  return { check, status: 'failed', message: 'A bot names it, but it is not set up.', advice };
}

async function* checkProvider(
  operator: Operator,
  name: string,
  provider: Provider,
  bots: Bot[],
): AsyncGenerator<Section> {
  const subject = `Provider ${name} (${providerKinds[provider.kind].label}, ${provider.url})`;
  let offered: string[] = [];
  const checks: Diagnosis[] = [];
  try {
    offered = await listModels(operator, name, provider);
    const offers = offered.length > 0 ? ` It offers ${counted(offered.length, 'model')}.` : '';
    checks.push({ check, status: 'ok', message: `Connected.${offers}` });
  } catch (error) {
    // A server may answer calls and yet have no list, and a key may be allowed the one and not the other.
    const isAnswer = error instanceof ReparteeError && error.code.startsWith('provider_');
    const isUsed = trialsOn(name, bots, []).length > 0;
    if (!isAnswer || !isUsed) return yield { subject, checks: [failedCheck(check, error)] };
    checks.push({ check, status: 'warning', message: `It does not list its models. ${error.message}` });
  }
  const trials = trialsOn(name, bots, offered);
  if (provider.kind !== 'tavily' && !trials.some(({ use }) => use === 'chat')) {
    const advice = 'Add one to a bot, or name one under Test in Settings.';
    checks.push({ check: 'Chat', status: 'skipped', message: 'No bot has a chat model on it.', advice });
  }
  yield { subject, checks };
  for (const trial of trials)
    yield {
      subject: `Model ${trial.settings.model}, on ${name}`,
      checks: await runTrial(operator, name, provider, trial),
    };
}
