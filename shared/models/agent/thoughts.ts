const LABELS = ['Plan:', 'Reflection:'];
const ANSWER_LABEL = /(?:^|\n)Answer:\s*/;

/** How a model speaks of its own work, in the first sentence after the label. */
const OWN_WORK =
  /^Reflection:|^Plan:\s*(?:answer|reply|respond|greet|search|look|check|ask|summari[sz]e|explain|tell|use|find)\b|^[^.\n]*\b(?:I|let me|no tools?|the \w+ tool|the user|directly)\b/i;

const isThought = (text: string) => LABELS.some((label) => text.trimStart().startsWith(label));

/** Parts the plan or reflection that opens a final reply from the answer. "Plan: Premium" is an answer. */
export function splitThought(reply: string): { thought: string; answer: string } {
  const text = reply.trim();
  if (!isThought(text)) return { thought: '', answer: text.replace(/^Answer:\s*/, '') };
  if (!ANSWER_LABEL.test(text) && !OWN_WORK.test(text)) return { thought: '', answer: text };
  const border = ANSWER_LABEL.exec(text) ?? /\n\s*\n/.exec(text) ?? /\n/.exec(text);
  if (!border) return { thought: text, answer: '' };
  return { thought: text.slice(0, border.index), answer: text.slice(border.index + border[0].length) };
}

/** Streams a reply, holding back whatever is labelled as the agent's own thinking. */
export function withoutThought(onText: (delta: string) => void): (delta: string) => void {
  let held: string | undefined = '';
  return (delta) => {
    if (held === undefined) return onText(delta);
    held = (held + delta).trimStart();
    const text = held;
    if ([...LABELS, 'Answer:'].some((label) => label.startsWith(text))) return;
    const border = isThought(text) || text.startsWith('Answer:') ? ANSWER_LABEL.exec(text) : undefined;
    const answer = border ? text.slice(border.index + border[0].length) : text;
    if (border === null || answer === '') return;
    held = undefined;
    onText(answer);
  };
}
