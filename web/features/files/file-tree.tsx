import { ChevronDown, ChevronRight, FileText, Table2 } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { useProblems } from '../../kit/bot/problems';
import { useSession } from '../../kit/bot/store';
import { isTableFile } from '../../kit/bot/table-text';
import { query } from '../../kit/nav/urls';
import { Badge } from '../../kit/ui/badge';
import { ListItem } from '../../kit/ui/layout';
import { treeRows } from './tree';

export const FileTree = memo(function FileTree({
  selected,
  media,
}: {
  selected: string;
  media: string[];
}): ReactNode {
  const paths = useSession(useShallow((state) => [...state.files.keys()]));
  const problems = useProblems();
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  const isOpen = (folder: string) =>
    toggled[folder] ?? (selected.startsWith(folder) || folder.split('/').length === 2);

  return treeRows([...new Set([...paths, ...media])], isOpen).map(({ path, name, depth, isFolder }) => {
    if (isFolder) {
      const expanded = isOpen(path);
      return (
        <ListItem
          key={path}
          {...{ depth, expanded }}
          icon={expanded ? ChevronDown : ChevronRight}
          onClick={() => setToggled({ ...toggled, [path]: !expanded })}
        >
          {name}
        </ListItem>
      );
    }
    const own = problems.filter(({ file }) => file === path);
    const tone = own.some(({ severity }) => severity === 'error') ? 'bad' : 'warn';
    const badge = (
      <Badge tone={tone}>
        {own.length} <span className="sr-only">to mend</span>
      </Badge>
    );
    return (
      <ListItem
        key={path}
        href={`/${query({ file: path })}`}
        depth={depth}
        icon={isTableFile(path) ? Table2 : FileText}
        selected={path === selected}
        trailing={own.length > 0 ? badge : undefined}
      >
        {name}
      </ListItem>
    );
  });
});
