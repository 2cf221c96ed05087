import { z } from 'zod';
import { field } from '../schema/fields';
import { languageName } from '../translation/languages';
import { type ActionKind, defineAction } from './define';

const noOptions = z.strictObject({});

export function bareAction(
  group: ActionKind['group'],
  label: string,
  description: string,
): ActionKind<typeof noOptions> {
  return defineAction({ group, label, description, schema: noOptions, summarize: () => label });
}

const params = field.values('Parameters', { help: 'Read there as params.', advanced: true }).optional();

export const flowActions = {
  change_to: defineAction({
    group: 'flow',
    label: 'Go to a context',
    description: 'Moves the person there. Their next message is handled by that context.',
    schema: z.strictObject({ route: field.reference('Context', 'route'), params }),
    short: 'route',
    summarize: ({ route }) => `Go to ${route}`,
  }),
  ask: defineAction({
    group: 'flow',
    label: 'Ask in a sub-context',
    description: 'Moves to a question whose own blocks read the answer, and comes back. It does not wait.',
    schema: z.strictObject({ route: field.reference('Question', 'route'), params }),
    short: 'route',
    summarize: ({ route }) => `Ask for ${route}`,
  }),
  exit_answer: {
    ...bareAction('flow', 'Finish the question', 'Goes back to where the person was before being asked.'),
    // A free answer to the bot's own question arrives in a fallback block.
    answersMessage: true,
  },
  delegate_to: defineAction({
    group: 'flow',
    label: 'Pass the message on',
    description: 'Lets another context handle this one message. The person stays where they are.',
    schema: z.strictObject({
      route: field.reference('Context', 'route'),
      ignore_everything_else: field.flag('Skip its "everything else" block').default(false),
    }),
    short: 'route',
    summarize: ({ route }) => `Pass the message to ${route}`,
  }),
  set_language: defineAction({
    group: 'flow',
    label: 'Switch language',
    description: "Goes on in another of the bot's languages, whatever the visitor's browser or app says.",
    schema: z.strictObject({ language: field.internal('Language', { placeholder: 'fr' }) }),
    short: 'language',
    summarize: ({ language }) => `Switch to ${languageName(language)}`,
  }),
  keep: bareAction('flow', 'Stay here', 'Keeps the person in the context that is handling this message.'),
  exit_context: bareAction('flow', 'Leave this context', 'Returns the person to the start context.'),
  skip_rest: bareAction(
    'flow',
    'Skip the rest',
    'Drops the steps that would follow, such as after a failure.',
  ),
  halt: bareAction('flow', 'Halt', 'Finishes this block, and runs nothing after it.'),
  continue: bareAction('flow', 'Keep matching', 'Finishes this block, then goes on trying the later ones.'),
};
