import { Copy } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { IconButton } from './button';
import { toast } from './toast';

/** Text to take elsewhere, such as a link or a snippet. */
export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const code = useRef<HTMLElement>(null);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      toast('Copied.');
    } catch {
      // Without TLS a page has no clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      toast('The text is selected. Copy it with the keyboard.');
    }
  }
  return (
    <figure aria-label={label} className="flex items-start gap-1 rounded-lg border bg-canvas p-1 pl-2.5">
      <code ref={code} className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap py-1.25 font-mono text-sm">
        {text}
      </code>
      <IconButton icon={Copy} label={`Copy: ${label}`} onClick={copy} />
    </figure>
  );
}
