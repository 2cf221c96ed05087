const TAGS: readonly (readonly [open: string, close: string])[] = [
  ...['think', 'thinking', 'thought', 'reasoning'].map((name) => [`<${name}>`, `</${name}>`] as const),
  ['[think]', '[/think]'],
  ['◁think▷', '◁/think▷'],
];
const [OPEN, CLOSE] = ['<think>', '</think>'];

/** Only ASCII, so that every offset stays as it is. */
const lowered = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** Takes off the blocks of reasoning that open a text. One that never closes runs to the end. */
function afterBlocks(whole: string): { blocks: string[]; text: string } {
  const blocks: string[] = [];
  for (let text = whole; ; ) {
    const start = text.trimStart();
    const head = lowered(start.slice(0, 20));
    const [open, close] = TAGS.find(([tag]) => head.startsWith(tag)) ?? [];
    if (!open || !close) return { blocks, text: blocks.length > 0 ? start : text };
    const end = lowered(start).indexOf(close);
    blocks.push(start.slice(open.length, end < 0 ? undefined : end).trim());
    text = end < 0 ? '' : start.slice(end + close.length);
  }
}

/** Models write their reasoning in tags before the reply; some leave the opening `<think>` out. */
export function splitThinking(whole: string): { reasoning: string; text: string } {
  const { blocks, text } = afterBlocks(whole);
  if (blocks.length > 0) return { reasoning: blocks.join('\n'), text };
  const end = whole.indexOf(CLOSE);
  // A reply may well speak of the tags; a chat template's own closing tag starts a line.
  const startsLine = end === 0 || whole[end - 1] === '\n';
  return startsLine && !whole.slice(0, end).includes(OPEN)
    ? splitThinking(OPEN + whole)
    : { reasoning: '', text: whole };
}

/** Passes a streamed reply on without its reasoning, wherever the chunks cut the tags. */
export function withoutThinking(
  onText: (delta: string) => void,
  startsThinking = false,
): (delta: string) => void {
  let held: string | undefined = startsThinking ? OPEN : '';
  let isInBlock = startsThinking;
  return (delta) => {
    if (held === undefined) return onText(delta);
    held += delta;
    // Long reasoning is read again only when a tag may have ended.
    if (isInBlock && !/[>\]▷]/.test(delta)) return;
    const { blocks, text } = afterBlocks(held);
    const start = lowered(text.trimStart());
    const tail = lowered(held.trimEnd().slice(-20));
    isInBlock = blocks.length > 0 && text === '' && !TAGS.some(([, close]) => tail.endsWith(close));
    if (TAGS.some(([open]) => open.startsWith(start))) return;
    held = undefined;
    onText(text);
  };
}
