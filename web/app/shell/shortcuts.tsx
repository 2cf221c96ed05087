import type { ReactNode } from 'react';
import { closeOverlay } from '../../kit/nav/panels';
import { Dialog } from '../../kit/ui/dialog';
import { Kbd } from '../../kit/ui/kbd';

/** What `?` lists: the keys for each thing to do, by where they work. */
const shortcuts: Record<string, Record<string, string>> = {
  Everywhere: {
    'Search or run a command': 'Mod+K',
    Undo: 'Mod+Z',
    Redo: 'Mod+Shift+Z',
    'Save now': 'Mod+S',
    'Go to the first, second… screen': 'Alt+1…9',
    'Show or hide the simulator': 'Mod+.',
    'Write to the bot': 'Alt+M',
    'List the shortcuts': '?',
  },
  Canvas: {
    'Go through cards and rows': '↑+↓+←+→',
    'Edit the selection': 'Enter',
    'Back to the canvas; select nothing': 'Esc',
    'Move the selected cards': 'Shift+↑↓←→',
    'Try a block earlier or later': 'Alt+↑↓',
    'Select all': 'Mod+A',
    'Copy, cut, paste': 'Mod+C X V',
    Duplicate: 'Mod+D',
    Delete: 'Delete',
    Search: 'Mod+F',
    'Zoom in, zoom out, fit': '= - 0',
    'Insert a variable in a field': 'Ctrl+Space',
  },
  Simulator: {
    Send: 'Enter',
    'Start a new line': 'Shift+Enter',
    'Bring back the last message': '↑',
    'Stop the reply': 'Esc',
  },
  Playground: { 'Run every column': 'Mod+Enter' },
  'Review of matches': {
    'The same': 'S',
    Different: 'D',
    'Previous or next pair': '←+→',
    'Take back the last decision': 'U',
  },
  'Text editor': {
    'Find and replace': 'Mod+F',
    Suggest: 'Ctrl+Space',
    'Let Tab leave the editor': 'Ctrl+M',
  },
  'Edge of a panel': {
    Resize: '←+→',
    'Shut or open': 'Enter',
  },
};

export function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" size="lg" onClose={closeOverlay}>
      <div className="columns-2 gap-10">
        {Object.entries(shortcuts).map(([where, keysByAction]) => (
          <section key={where} className="mb-5 break-inside-avoid">
            <h3 className="mb-1 font-semibold text-muted text-sm">{where}</h3>
            <dl>
              {Object.entries(keysByAction).map(([action, keys]) => (
                <div key={action} className="flex items-center justify-between gap-4 py-1">
                  <dt>{action}</dt>
                  <dd>
                    <Kbd keys={keys} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
