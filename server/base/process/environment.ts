import { ReparteeError } from '@repartee/shared/errors';

export type Environment = Record<string, string | undefined>;

export function wholeNumberIn(env: Environment, name: string, min: number): number | undefined {
  const value = env[name]?.trim();
  if (!value) return undefined;
  if (/^\d{1,6}$/.test(value) && Number(value) >= min) return Number(value);
  throw new ReparteeError('bad_settings', `${name} must be a whole number, ${min} or more.`);
}

export function choiceIn<Choice extends string>(
  env: Environment,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = env[name]?.trim().toLowerCase();
  const choice = choices.find((each) => each === value);
  if (choice || !value) return choice;
  throw new ReparteeError('bad_settings', `${name} must be one of: ${choices.join(', ')}.`);
}
