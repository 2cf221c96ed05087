import { create } from 'zustand';

/** Whether the dialog is open. It is kept outside the screen, so that the palette can open it from any other. */
export const useTableImport = create(() => ({ isOpen: false }));

export function showTableImport(isOpen: boolean): void {
  useTableImport.setState({ isOpen });
}
