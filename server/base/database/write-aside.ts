import { reportFailure } from '../log/failures';
import { within } from '../process/pause';

const PATIENCE_MS = 250;

/** For a note that a read leaves, such as when a key was last used. A locked or full database does not fail the read. */
export async function writeAside(write: { execute(): Promise<unknown> }): Promise<void> {
  await within(PATIENCE_MS, write.execute().catch(reportFailure));
}
