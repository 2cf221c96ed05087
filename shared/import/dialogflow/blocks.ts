import { FALLBACK } from '../../bot/blank';
import type { RawAction } from '../../bot/schema/fields';
import { groupBy } from '../../group-by';
import { placeOf } from './agent';
import type { Scene } from './scene';
import { bareSlots, stepsOf } from './steps';

const NORMAL_PRIORITY = 500_000;
const PRIORITY_STEP = 250_000;
const LONGEST_INLINE = 240;
const WELCOMES = /^(\w+_)?WELCOME$/i;

interface Way {
  scene: Scene;
  kind: 'chat_opened' | 'postback' | 'intent' | 'entity' | 'everything_else';
  key?: string;
}

/** From -1 for Low to 2 for Highest. */
function priorityOf({ intent: { priority } }: Scene): number {
  return Math.round(((priority || NORMAL_PRIORITY) - NORMAL_PRIORITY) / PRIORITY_STEP);
}

/** Everything that leads to an intent. */
function waysTo(
  scene: Scene,
  taught: readonly string[],
  isWelcome: boolean,
  isRaised: (event: string) => boolean,
): Way[] {
  const { intent } = scene;
  const bare = bareSlots(scene);
  const events = intent.events.map(({ name }) => name).filter(isRaised);
  const ways: Omit<Way, 'scene'>[] = [
    ...(isWelcome ? [{ kind: 'chat_opened' as const }] : []),
    ...taught.map((key) => ({ kind: 'intent' as const, key })),
    ...events.map((key) => ({ kind: 'postback' as const, key })),
    ...bare.flatMap(({ type }) => (type.isOpen ? [] : { kind: 'entity' as const, key: type.entity })),
    ...(intent.fallbackIntent || bare.some(({ type }) => type.isOpen)
      ? [{ kind: 'everything_else' as const }]
      : []),
  ];
  return ways.map((way) => ({ ...way, scene }));
}

/** Of the intents that one message would reach in the same contexts, only the first could ever answer. */
function withoutRivals(ways: Way[]): Way[] {
  const sameAs = ({ scene, kind, key }: Way) =>
    `${kind} ${key?.toLowerCase()} ${scene.intent.contexts.toSorted()}`;
  // An intent that takes any text comes before a fallback, and a fallback before one that expects a name.
  const rank = ({ scene }: Way) =>
    scene.intent.fallbackIntent
      ? 1
      : Number(bareSlots(scene).some(({ parameter }) => parameter.dataType === '@sys.any')) * 2;
  return [...groupBy(ways, sameAs).values()].flatMap((same) => {
    const [first, ...others] = same.toSorted(
      (a, b) =>
        priorityOf(b.scene) - priorityOf(a.scene) || (a.kind === 'everything_else' ? rank(b) - rank(a) : 0),
    );
    for (const { scene, kind } of others) {
      if (!first || scene === first.scene || kind === 'entity') continue;
      const what =
        kind === 'intent'
          ? 'Some training phrases'
          : kind === 'postback'
            ? 'An event'
            : 'Its place as a fallback';
      scene.bot.leaveOut(
        what,
        placeOf(scene.intent),
        `"${first.scene.intent.name}" has the same, in the same contexts, and comes first.`,
      );
    }
    return first ?? [];
  });
}

/** Writes each intent's card, and gives the blocks that lead to them. */
export function blocksOf(scenes: readonly Scene[], namesOf: (scene: Scene) => readonly string[]): object[] {
  const greets = (pattern: RegExp) =>
    scenes.find(
      ({ intent }) => intent.contexts.length === 0 && intent.events.some(({ name }) => pattern.test(name)),
    );
  const welcome = greets(/^WELCOME$/i) ?? greets(WELCOMES);
  const hasWebhook = scenes.some(({ intent }) => intent.webhookUsed);
  const all = scenes.flatMap((scene) =>
    waysTo(
      scene,
      namesOf(scene),
      scene === welcome,
      (event) => event !== '' && (hasWebhook || scene !== welcome || !WELCOMES.test(event)),
    ),
  );
  const ways = groupBy(withoutRivals(all), ({ scene }) => scene.name);
  const blocks = scenes.flatMap((scene) => {
    const { bot, intent, name } = scene;
    const own = [
      ...groupBy(ways.get(name) ?? [], ({ kind, key }) =>
        kind === 'entity' ? `${kind} ${key}` : kind,
      ).values(),
    ];
    const steps = stepsOf(scene);
    const isInline =
      own.length === 1 &&
      steps.length === 1 &&
      Object.hasOwn(steps[0] ?? {}, 'say') &&
      JSON.stringify(steps).length <= LONGEST_INLINE;
    if (!isInline) bot.write(`replies/${name}.yaml`, { title: intent.name, do: steps });
    const actions: RawAction[] = isInline ? steps : [{ reply: name }];
    return own.map((same) => {
      const [{ kind, key }] = same;
      const keys = same.length > 1 ? same.map((way) => way.key) : key;
      const during = intent.contexts.length > 0 ? intent.contexts : undefined;
      const priority = (kind === 'intent' && priorityOf(scene)) || undefined;
      return { when: keys ? { [kind]: keys } : kind, during, priority, do: actions };
    });
  });
  const hasFallback = blocks.some(({ when, during }) => when === 'everything_else' && !during);
  const place = ({ when }: { when: unknown }) =>
    when === 'chat_opened' ? 0 : when === 'everything_else' ? 2 : 1;
  return [...blocks, ...(hasFallback ? [] : [FALLBACK])].sort((a, b) => place(a) - place(b));
}
