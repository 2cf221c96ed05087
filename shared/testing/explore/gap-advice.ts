import type { Gap } from './report';

const usualAdvice: Record<Gap['reason'], string> = {
  web_call:
    'Open the step and press “Send a test request”. Visitors then get an answer with the same fields.',
  model: 'Try it in the simulator with a model, and save that chat as a test.',
  condition:
    'See whether the condition can be met. If so, meet it in the simulator and save that chat as a test.',
  answer: 'Answer the question in the simulator, and save that chat as a test.',
  message:
    'Lead a button or an intent to it, or delete it. If something else sets it off, write a test for that.',
  channel: 'Pick that channel above the simulator, and try it there.',
  language: 'Pick that language above the simulator, and answer in your own words.',
  limit: 'Mend any faults that are listed, and cover the rest with tests.',
};

/** What the author can do about a part that was not tried. */
export const adviceFor = ({ advice, reason }: Gap): string => advice ?? usualAdvice[reason];
