export function isQuestion(text: string, _locale: string): boolean {
  return text.includes('?');
}
