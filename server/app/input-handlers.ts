import { handleHandBack, handleReply, handleTakeOver } from '../serving/inbox/staff-inputs';
import { handleEvent, handleOpen } from '../serving/queue/event-input';
import type { InputHandlers } from '../serving/queue/handler';
import { handleCancel, handleSend, handleTick } from '../serving/timers/inputs';

/** What runs each kind of input to a chat. The kinds and their fields are in `serving/queue/inputs.ts`. */
export const inputHandlers: InputHandlers = {
  event: handleEvent,
  open: handleOpen,
  take_over: handleTakeOver,
  reply: handleReply,
  hand_back: handleHandBack,
  tick: handleTick,
  send: handleSend,
  cancel: handleCancel,
};
