import { messageOf } from '@repartee/shared/errors';
import { create } from 'zustand';
import type { Tone } from './styles';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; run(): void };
}

type Shown = ToastOptions & { id: number; message: string };

const MAX_SHOWN = 3;
export const useToasts = create<{ shown: Shown[] }>(() => ({ shown: [] }));
let lastId = 0;

export function toast(message: string, options: ToastOptions = {}): void {
  useToasts.setState(({ shown }) => ({
    shown: [
      ...shown.filter((other) => other.message !== message),
      { ...options, id: ++lastId, message },
    ].slice(-MAX_SHOWN),
  }));
}

export function toastError(error: unknown): void {
  toast(messageOf(error), { tone: 'bad' });
}
