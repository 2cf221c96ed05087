import { onDemand } from '../../../kit/ui/on-demand';

/** The canvas is drawn without the code that edits it, which it reaches through this. */
export const edits = onDemand(() => import('./all'));
