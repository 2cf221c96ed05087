import { join } from 'node:path';
import { findStateDir } from '../state-dir';
import type { Workspace } from '../workspace';
import { createOperator, type Operator } from './operator';

export const OPERATOR_FILE = 'operator.json';

/** Reading must not create the state folder. */
export const operatorFileOf = (workspace: Workspace): string =>
  join(findStateDir(workspace.dir), OPERATOR_FILE);

function create(workspace: Workspace): Operator {
  const place = {
    read: () => operatorFileOf(workspace),
    write: () => join(workspace.stateDir, OPERATOR_FILE),
  };
  return createOperator(place, workspace.env);
}

export function operatorOf(workspace: Workspace): Operator {
  return workspace.service(create);
}
