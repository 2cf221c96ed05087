/** @jsxImportSource preact */
import { ChevronDown, Ellipsis, SquarePen } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Picture } from './cards';
import { usePanel } from './context';
import { ChoiceButton, Icon, IconButton } from './controls';
import { Languages } from './languages';

export function Avatar(): VNode {
  const { look, title } = usePanel();
  return <Picture url={look.widget.avatar} class="avatar" fallback={[...title][0]?.toUpperCase()} />;
}

function Menu({ onNewChat }: { onNewChat(): void }): VNode {
  const { menuItems, words } = usePanel();
  const [isOpen, setOpen] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isOpen) return;
    const closer = new AbortController();
    const { signal } = closer;
    const toggle = frame.current?.querySelector('button');
    const close = (event: Event) => {
      const inside = event.type === 'click' ? toggle : frame.current;
      if (inside && !event.composedPath().includes(inside)) setOpen(false);
    };
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      setOpen(false);
      toggle?.focus();
    };
    addEventListener('click', close, { signal });
    frame.current?.getRootNode().addEventListener('focusin', close, { signal });
    frame.current?.addEventListener('keydown', closeOnEscape, { signal });
    return () => closer.abort();
  }, [isOpen]);

  return (
    <div class="menu" ref={frame}>
      <IconButton
        icon={Ellipsis}
        label={words.menu}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && (
        <div class="rows">
          {menuItems.map((choice) => (
            <ChoiceButton choice={choice} />
          ))}
          <button type="button" class="choice" onClick={onNewChat}>
            {words.new_chat}
            <Icon of={SquarePen} />
          </button>
          <Languages />
        </div>
      )}
    </div>
  );
}

export function Header({ onClose, onNewChat }: { onClose?(): void; onNewChat(): void }): VNode {
  const { chat, title, subtitle, words } = usePanel();
  const { status } = chat.state;
  const line = { bot: subtitle, waiting: words.waiting, human: words.with_person }[status];
  return (
    <div class="header">
      <Avatar />
      <div class="titles">
        <h2>{title}</h2>
        {line && <small>{line}</small>}
      </div>
      <Menu onNewChat={onNewChat} />
      {onClose && <IconButton icon={ChevronDown} label={words.close} onClick={onClose} />}
    </div>
  );
}
