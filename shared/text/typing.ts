/** Evens out what keyboards do by themselves: curly quotes, and more or other kinds of space. */
export function evenTyping(text: string): string {
  return text
    .replace(/[‘’‚ʼ`´′]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Without the marks that end a sentence, or open one in Spanish. A text of marks alone keeps them. */
export function withoutEndMarks(text: string): string {
  return text.replace(/^[¡¿]+|(?<![\s.!?,;…。！？؟।])[\s.!?,;…。！？؟।]+$/g, '') || text;
}
