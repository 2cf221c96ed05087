import { useEffect } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { isTypingTarget } from '../../browser/keys';
import { getSession, redo, undo } from '../../kit/bot/store';
import { focusSimulator, showOverlay, toggleSimulator, usePanels } from '../../kit/nav/panels';
import { screens, screenUrl } from '../screens/screens';

/** The field that was typed in since it got the focus. */
let typedIn: EventTarget | null = null;

/** A text box that has typing of its own to take back keeps the undo keys, and so does Monaco. */
function ownsUndo(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  return (
    (target === typedIn && isTypingTarget(target)) ||
    target.closest('.monaco-editor, [aria-modal=true]') !== null
  );
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key?.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    if (key === 'k')
      return () => showOverlay(usePanels.getState().overlay === 'palette' ? undefined : 'palette');
    if (key === 's') return () => getSession().sync();
    if (key === '.') return toggleSimulator;
    if (ownsUndo(event.target)) return undefined;
    if (key === 'z') return event.shiftKey ? redo : undo;
    if (key === 'y') return redo;
    return undefined;
  }
  const isTyping = isTypingTarget(event.target);
  if (!event.altKey || event.ctrlKey)
    return key === '?' && !isTyping ? () => showOverlay('shortcuts') : undefined;
  // On a Mac, Option with these keys writes characters such as # and [.
  if (isTyping && !/^[1-9m]$/.test(key)) return undefined;
  if (event.code === 'KeyM') return focusSimulator;
  const screen = screens[Number(/^Digit(\d)$/.exec(event.code)?.[1]) - 1];
  return screen && (() => navigate(screenUrl(screen)));
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    // Captured, so that they work inside Monaco and the canvas too.
    const options = { capture: true, signal: listening.signal };
    const onKeyDown = (event: KeyboardEvent) => {
      const action = actionFor(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    };
    const noteTyping = (event: Event) => {
      typedIn = event.type === 'input' ? event.target : null;
    };
    addEventListener('keydown', onKeyDown, options);
    addEventListener('input', noteTyping, options);
    addEventListener('focusin', noteTyping, options);
    return () => listening.abort();
  }, []);
}
