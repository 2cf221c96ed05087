import type { RawAction } from '../../bot/schema/fields';
import { isRecord } from '../../json';
import { convertBlock } from './blocks';
import { BUBBLES, type Card, goTo } from './cards';
import { computed } from './code';
import type { Scene, Step } from './step';

export type Surroundings = Pick<Scene, 'bot' | 'vars' | 'cards' | 'cannotDo'>;

/** A model's answer that is stored and then shown is sent as it is written, with its formatting. */
function streamed(actions: RawAction[]): RawAction[] {
  const showsAnswer = (index: number): boolean => {
    const [first, second] = [actions[index], actions[index + 1]];
    return (
      isRecord(first) &&
      isRecord(first.generate) &&
      isRecord(second) &&
      second.say === `{{ vars.${first.generate.into} }}`
    );
  };
  return actions.flatMap((action, index) => {
    if (showsAnswer(index - 1)) return [];
    return showsAnswer(index) && isRecord(action)
      ? { generate: { ...Object(action.generate), say: true } }
      : [action];
  });
}

/** The actions of one card, with the way on from its end. */
export function actionsOf(card: Card, around: Surroundings): RawAction[] {
  const { bot, vars, cards } = around;
  const steps: Step[] = [];
  for (const [index, block] of card.blocks.entries()) {
    const where = `Group "${card.group.title}", block ${card.offset + index + 1} (${block.type})`;
    let isCarried = true;
    const scene: Scene = {
      ...around,
      where,
      topic: card.group.title.trim() || 'answer',
      takeQuestion() {
        const message = BUBBLES.includes(card.blocks[index - 1]?.type ?? '') ? steps.at(-1) : undefined;
        const last = Array.isArray(message) ? message.at(-1) : undefined;
        // A message that only shows a variable may be a model's answer, which is not said again.
        const isQuestion = isRecord(last) && !last.gap && !/^\{\{[^{}]*\}\}$/.test(String(last.say));
        return isQuestion && Array.isArray(message) ? message.pop() : undefined;
      },
      gap(what, why, options) {
        isCarried = false;
        return [bot.gap(what, where, why, options)];
      },
      leaveOut: (what, why) => bot.leaveOut(what, where, why),
    };
    const step = convertBlock(block, scene);
    const inline = vars.inlineCode.splice(0);
    steps.push(
      inline.flatMap((code, at) => computed(vars.helper(`computed =${at + 1}`), code, scene)),
      step,
    );
    bot.count('block', isCarried);
  }
  let actions = card.next ? goTo(card.next) : cards.follow(card.blocks.at(-1)?.outgoingEdgeId);
  for (const step of steps.toReversed()) actions = Array.isArray(step) ? step.concat(actions) : step(actions);
  return streamed(actions);
}
