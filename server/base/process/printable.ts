/** Text that is safe to print. Control characters in a bot's text would be commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (control) => (control === '\r' ? '' : '\uFFFD'));
}
