import { ZodError } from 'zod';
import { ownValue } from '../../json';
import { namesKey } from '../keys';
import { tidyYaml } from '../tidy-yaml';
import { bubbles } from './bubbles';
import { choices } from './choices';
import { inputs } from './inputs';
import { logic } from './logic';
import { models } from './models';
import type { Block } from './schema';
import type { Converter, Scene, Step } from './step';
import { webRequest } from './web-request';

/** A block's settings, for whoever rebuilds it. */
function settingsOf({ options }: Block): string | undefined {
  const shown = JSON.stringify(options, (key, value) =>
    /^id$|Id$/.test(key) || (namesKey(key) && key !== 'key') ? undefined : value,
  );
  return shown === '{}' ? undefined : tidyYaml(JSON.parse(shown));
}

const missing =
  (why: string, options: { quiet?: boolean; stop?: boolean } = {}): Converter =>
  (block, { gap }) =>
    gap(`The ${block.type} block`, why, { original: settingsOf(block), ...options });

const analytics = missing('The chat loads no trackers. Insights counts conversations.', { quiet: true });

const converters: Record<string, Converter> = {
  ...bubbles,
  ...inputs,
  ...choices,
  ...logic,
  ...models,
  Webhook: webRequest,
  Zapier: webRequest,
  'Make.com': webRequest,
  Pabbly: webRequest,
  webhook: missing('A flow cannot wait for a call from outside. Send a message through the API.', {
    stop: true,
  }),
  Email: missing("There is no email step. Use a web call to a mail service's API."),
  'Google Sheets': missing(
    'Answers are kept in Results. To read rows, add the sheet as a table and look them up.',
  ),
  'Google Analytics': analytics,
  Pixel: analytics,
  posthog: analytics,
  segment: analytics,
  Chatwoot: ({ options }, scene) => {
    scene.leaveOut('The connection to Chatwoot', 'The conversation is handed over to the Inbox here.');
    return options.task === 'Close widget' ? [] : [{ handoff: 'Sent here by the flow' }];
  },
};

export function convertBlock(block: Block, scene: Scene): Step {
  const convert =
    ownValue(converters, block.type) ??
    missing("There is no such step here. A web call can reach the service's API.");
  try {
    return convert(block, scene);
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    const setting = error.issues[0]?.path.join('.');
    return missing(`Its setting "${setting}" is not as Typebot writes it.`)(block, scene);
  }
}
