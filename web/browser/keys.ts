/** The browser's own event, or React's around it. */
type KeyEvent = Pick<KeyboardEvent, 'key' | 'keyCode' | 'shiftKey' | 'altKey'> &
  ({ isComposing: boolean } | { nativeEvent: { isComposing: boolean } });

/** True while a key belongs to an input method. Safari ends the composition first, then sends code 229. */
export function isComposing(event: KeyEvent): boolean {
  return ('nativeEvent' in event ? event.nativeEvent : event).isComposing || event.keyCode === 229;
}

export function isPlainEnter(event: KeyEvent): boolean {
  return event.key === 'Enter' && !event.shiftKey && !event.altKey && !isComposing(event);
}

/** True where keys write text, so single-key shortcuts must stay out of the way. */
export function isTypingTarget(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.closest('input, textarea, [contenteditable="true"], .monaco-editor') !== null
  );
}
