import { fold } from '../../text/fold';

/** Two texts with one key are the same word for word. `C`, `C++` and `C#` stay apart. */
export function wordingKey(text: string): string {
  return (
    fold(text)
      .replaceAll("'", '')
      .match(/[\p{L}\p{N}\p{M}]+[+#]*/gu) ?? []
  ).join(' ');
}
