import { quoted } from '../literal';
import type { Fields } from '../untyped';

/** Stands for a check that did not come over. It can never be made, so no row passes without it. */
export function gapCheck(what: string, why: string, lose: (what: string) => void): Fields {
  lose(`${what} is left out: ${why}. Its rows count as not checked until you replace or delete it.`);
  return { name: `Still to build: ${what}`, script: `throw new Error(${quoted(`Not imported: ${why}.`)});` };
}

/** What a judge is asked in place of other products' built-in graders. Each completes "The output ...". */
export const CRITERIA = {
  relevant: 'is relevant to the input, and answers what it asks',
  grounded: 'states only what follows from the input and the passages',
  agreesWith: (reference: string) => `agrees in its facts with this reference answer: ${reference}`,
};

export const GRADERS_CHANGE =
  "Graders become judge checks, which pass or fail by the bot's default model, with no score.";
