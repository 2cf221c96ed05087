import { useMutation, useQuery } from '@tanstack/react-query';
import { Combine, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { unwrap } from '../../browser/response';
import { botParam } from '../../kit/bot/store';
import { ProgressBar } from '../../kit/ui/bars';
import { Button } from '../../kit/ui/button';
import { ListHeading, ListItem } from '../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { NewMatch } from './new-match';
import { matches, matchesKey, titleOf } from './queries';
import { RunView } from './run-view';
import type { Matcher } from './use-matcher';

/** The matches that were run, for the list of the Tables screen. */
export function MatchList({ isShown }: { isShown: boolean }): ReactNode {
  const [location, navigate] = useLocation();
  const id = isShown ? (location.split('/')[1] ?? '') : undefined;
  const { data, refetch } = useQuery({
    queryKey: matchesKey(),
    queryFn: () => unwrap(matches.$get({ param: botParam() })),
  });
  const remove = useMutation({
    mutationFn: (id: string) => unwrap(matches[':id'].$delete({ param: { ...botParam(), id } })),
    onSuccess(_, removed) {
      if (removed === id) navigate('/');
      return refetch();
    },
  });

  const runs = data?.runs.map((run) => (
    <ListItem
      key={run.id}
      href={`/${run.id}`}
      selected={run.id === id}
      menu={
        <MoreMenu needs="editor" label={`More for ${titleOf(run)}`}>
          <MenuItem
            icon={Trash2}
            danger
            hint="Your decisions are kept."
            onSelect={() => remove.mutate(run.id)}
          >
            Delete the results
          </MenuItem>
        </MoreMenu>
      }
    >
      {titleOf(run)}
    </ListItem>
  ));
  return (
    <>
      <ListHeading>Record matching</ListHeading>
      <ListItem href="/" icon={Combine} selected={id === ''}>
        Find duplicates
      </ListItem>
      {runs}
    </>
  );
}

export function MatchPanel({ matcher }: { matcher: Matcher }): ReactNode {
  const [, id = '', tab] = useLocation()[0].split('/');
  return (
    <>
      {id ? <RunView key={id} id={id} tab={tab} matcher={matcher} /> : <NewMatch matcher={matcher} />}
      <Status matcher={matcher} />
    </>
  );
}

function Status({
  matcher: { progress, error, warnings, cancel, dismiss },
}: {
  matcher: Matcher;
}): ReactNode {
  if (progress) {
    const { stage, done, total } = progress;
    return (
      <div className="flex shrink-0 items-center gap-3 border-t bg-surface px-3.5 py-2">
        <span className="shrink-0 text-muted tabular-nums">
          {stage}
          {done > 0 && `: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`}
        </span>
        <ProgressBar label="Matching" value={done > 0 ? done / total : undefined} />
        <Button size="sm" onClick={cancel}>
          Cancel
        </Button>
      </div>
    );
  }
  if (!error && warnings.length === 0) return null;
  const action = (
    <Button size="sm" onClick={dismiss}>
      Dismiss
    </Button>
  );
  return (
    <Notice tone={error ? 'bad' : 'warn'} action={action} className="m-3.5 shrink-0">
      {error?.message ?? warnings.join(' ')}
    </Notice>
  );
}
