import { Keyboard } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { usePathname, useSearch } from 'wouter/use-browser-location';
import { getBotId } from '../../kit/bot/store';
import { showOverlay } from '../../kit/nav/panels';
import { botUrl } from '../../kit/nav/urls';
import { IconButton } from '../../kit/ui/button';
import { ThemeMenu } from '../../kit/ui/theme-menu';
import { lastVisits, type Screen, screenGroups, screenUrl } from '../screens/screens';

export function Rail({ current }: { current: Screen }): ReactNode {
  const here = usePathname() + useSearch();
  useEffect(() => {
    const url = botUrl(getBotId(), current.id);
    if (here.startsWith(url)) lastVisits.set(url, here);
  }, [current, here]);

  return (
    <nav
      aria-label="Screens"
      className="flex w-18 shrink-0 flex-col gap-px overflow-y-auto overflow-x-hidden border-r bg-canvas px-1 py-2"
    >
      {screenGroups.flatMap((group, at) => [
        at > 0 && <hr key={`above ${group[0]?.id}`} className="mx-3 my-1 shrink-0" />,
        ...group.map((screen) => (
          <Link
            key={screen.id}
            href={screen === current ? here : screenUrl(screen)}
            aria-current={screen === current ? 'page' : undefined}
            className="relative flex min-h-9.5 basis-13 flex-col items-center justify-center gap-0.5 rounded-lg text-muted text-xs tracking-tight -outline-offset-2 transition-colors hover:bg-subtle hover:text-ink aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent-ink"
          >
            <screen.icon aria-hidden className="mt-0.5 size-4.5" />
            {screen.title}
            {screen.Count && <screen.Count />}
          </Link>
        )),
      ])}
      <div className="mt-auto flex justify-center gap-0.5 pt-2">
        <ThemeMenu />
        <IconButton
          icon={Keyboard}
          label="Keyboard shortcuts"
          keys="?"
          onClick={() => showOverlay('shortcuts')}
        />
      </div>
    </nav>
  );
}
