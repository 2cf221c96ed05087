import { readClip, writeClip } from '@repartee/shared/authoring/edit/clip';
import { useEffect } from 'react';
import { isTypingTarget } from '../../../browser/keys';
import { toast, toastError } from '../../../kit/ui/toast';
import { clipOfSelection, cutSelection, paste } from '../commands/clipboard';
import { CANVAS_ID } from '../selection';
import { pointAt } from './camera';

/** Text boxes, selected text, dialogs and the simulator keep the clipboard's keys for themselves. */
function isForCanvas(): boolean {
  const focused = document.activeElement;
  if (focused?.id === CANVAS_ID) return true;
  const isInScreen = focused === document.body || Boolean(focused?.closest('main'));
  return isInScreen && !isTypingTarget(focused) && (document.getSelection()?.isCollapsed ?? true);
}

/** Copy, cut and paste go through the system's clipboard, so they work between bots and tabs. */
export function useClipboard(): void {
  useEffect(() => {
    const listening = new AbortController();
    let pointer: PointerEvent | undefined;

    function copy(event: ClipboardEvent) {
      if (!isForCanvas()) return;
      try {
        const copied = clipOfSelection();
        if (!copied || !event.clipboardData) return;
        event.preventDefault();
        event.clipboardData.setData('text/plain', writeClip(copied.clip));
        if (event.type === 'cut') cutSelection();
        else toast(`Copied ${copied.name}.`);
      } catch (error) {
        toastError(error);
      }
    }

    function onPaste(event: ClipboardEvent) {
      if (!isForCanvas()) return;
      event.preventDefault();
      const at = pointer && pointAt({ x: pointer.clientX, y: pointer.clientY });

      const clip = readClip(event.clipboardData?.getData('text/plain') ?? '');
      if (clip) paste(clip, at);
      else toast('The clipboard holds no card, block or action.', { tone: 'warn' });
    }

    function notePointer(event: PointerEvent) {
      pointer =
        event.target instanceof Element && event.target.matches('.react-flow__pane') ? event : undefined;
    }

    const { signal } = listening;
    document.addEventListener('copy', copy, { signal });
    document.addEventListener('cut', copy, { signal });
    document.addEventListener('paste', onPaste, { signal });
    document.addEventListener('pointermove', notePointer, { signal, passive: true });
    return () => listening.abort();
  }, []);
}
