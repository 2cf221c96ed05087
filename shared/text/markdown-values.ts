// A value in a Markdown template must read as typed. What keeps it so depends on where it lands, which is known only
// once the whole text is rendered. Until then its marks are hidden as private-use characters.

const PRIVATE_USE = 0xf0000;
const MARKS = /[\r\n!-/:-@[-`{-~]/g;
const HIDDEN = /[\u{f0000}-\u{f007f}]/gu;

const FENCED =
  /^(?<margin>[ >]*)(?<fence>`{3,}|~{3,})(?<info>[^`\n]*\n)(?<block>[\s\S]*?)^[ >]*\k<fence>[`~]* *$/;
const SPAN = /(?<![`\\])(?<ticks>`+)(?!`)(?<span>[^\n]+?)(?<!`)\k<ticks>(?!`)/;
const ADDRESS = /(?<address>\bhttps?:\/\/[^\s<>()[\]`]*)/;
const PLACES = new RegExp([FENCED, SPAN, ADDRESS].map(({ source }) => source).join('|'), 'gm');
const TABLE_RULE = /^[ >:|-]*(?:-[ :]*\||\|[ :]*-)[ :|-]*$/m;

export function hideMarks(value: string): string {
  return value
    .replace(HIDDEN, '')
    .replace(MARKS, (mark) => String.fromCodePoint(PRIVATE_USE + mark.charCodeAt(0)));
}

function reveal(text: string, write: (mark: string) => string): string {
  return text.replace(HIDDEN, (hidden) =>
    write(String.fromCharCode((hidden.codePointAt(0) ?? 0) - PRIVATE_USE)),
  );
}

const isBreak = (mark: string) => mark === '\n' || mark === '\r';
const escaped = (mark: string) => (isBreak(mark) ? mark : `\\${mark}`);

/** A fence that nothing in the code can close. */
function fenceAround(code: string, given: string): string {
  let fence = given;
  while (code.includes(fence)) fence += given.charAt(0);
  return fence;
}

/** Writes the marks that `hideMarks` hid: bare in code, encoded in an address, and escaped elsewhere. */
export function writeMarks(rendered: string): string {
  const hasTable = TABLE_RULE.test(rendered);
  const placed = rendered.replace(PLACES, (whole, ...rest) => {
    if (whole.search(HIDDEN) < 0) return whole;
    const { margin, fence, info, block, ticks, span }: Partial<Record<string, string>> = rest.at(-1);
    if (fence) {
      const code = reveal(block ?? '', (mark) => (isBreak(mark) ? mark + margin : mark));
      const longer = margin + fenceAround(code, fence);
      return longer + reveal(info ?? '', () => '') + code + longer;
    }
    if (ticks) {
      const code = reveal(span ?? '', (mark) =>
        isBreak(mark) ? ' ' : hasTable && mark === '|' ? '\\|' : mark,
      );
      const [longer, pad] = [fenceAround(code, ticks), /^`|`$/.test(code) ? ' ' : ''];
      return longer + pad + code + pad + longer;
    }
    return reveal(whole, (mark) =>
      /[-_./=&%?#+:@,]/.test(mark)
        ? mark
        : `%${mark.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`,
    );
  });
  return reveal(placed, escaped);
}
