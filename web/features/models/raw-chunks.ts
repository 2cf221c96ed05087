import { create } from 'zustand';

/** Whether the simulator asks for each provider's raw chunks. They are large, so it lasts until the page is left. */
export const useRawChunks = create(() => ({ isOn: false }));
