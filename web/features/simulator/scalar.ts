/** What typed text stands for: `3` and `true` are a number and a flag, and `007` stays text. */
export function scalarFrom(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text) ? Number(text) : text;
}
