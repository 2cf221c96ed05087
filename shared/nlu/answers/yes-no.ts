export function readYesNo(text: string, _locale: string): boolean | undefined {
  if (/\b(no|not|don't)\b/i.test(text)) return false;
  return /\b(yes|ok|sure)\b/i.test(text) || undefined;
}
