export { readClip, writeClip } from '@repartee/shared/authoring/edit/clip';
export { addCard, moveCards, tidyUp } from './cards';
export {
  clipOfSelection,
  copySelection,
  cutSelection,
  duplicateSelection,
  paste,
  removeSelection,
} from './clipboard';
export { nudge, removeMarked, shiftSelectedRow } from './keyboard';
export { connectRow } from './links';
export { newRowItems } from './rows';
