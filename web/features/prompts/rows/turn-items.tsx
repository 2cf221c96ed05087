import { Columns3, ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem } from '../../../kit/ui/menu';
import { toastError } from '../../../kit/ui/toast';
import type { PastTurn } from './past-turn';

/** The items of a turn's menu that lead from its answer to a better one. */
export function TurnItems({ read }: { read(): PastTurn | Promise<PastTurn> }): ReactNode {
  const run = (action: 'openInPlayground' | 'addToDataset') => () =>
    Promise.all([import('./turn-actions'), read()])
      .then(([actions, turn]) => actions[action](turn))
      .catch(toastError);
  return (
    <>
      <MenuItem needs="editor" icon={Columns3} onSelect={run('openInPlayground')}>
        Open in the playground
      </MenuItem>
      <MenuItem needs="editor" icon={ListPlus} onSelect={run('addToDataset')}>
        Add to a data set
      </MenuItem>
    </>
  );
}
