import { useEffect, useEffectEvent } from 'react';
import { API_ROOT, type StudioEvent } from './client';
import { readSession } from './read-session';

const CHANNEL = 'repartee.events';
const REOPEN_MS = 2000;

const listeners = new Set<(event: StudioEvent) => void>();
let started = false;

function deliver(event: StudioEvent): void {
  for (const listener of listeners) listener(event);
}

function openStream(onEvent: (event: StudioEvent) => void): void {
  const source = new EventSource(`${API_ROOT}/events`);
  source.onmessage = ({ data }) => onEvent(JSON.parse(data));
  source.onerror = () => {
    if (source.readyState !== EventSource.CLOSED) return;
    // The server refused the stream, perhaps because the session has ended.
    readSession().catch(() => {});
    setTimeout(() => openStream(onEvent), REOPEN_MS);
  };
}

/** A browser allows six connections to a host, so one tab holds the stream and relays it to the others. */
function start(): void {
  started = true;
  if (!navigator.locks) {
    openStream(deliver);
    return;
  }
  const tabs = new BroadcastChannel(CHANNEL);
  tabs.onmessage = ({ data }) => deliver(data);
  void navigator.locks.request(CHANNEL, () => {
    openStream((event) => {
      tabs.postMessage(event);
      deliver(event);
    });
    // Held until this tab closes; the next in line then takes over.
    return new Promise(() => {});
  });
}

/** Hears every event of the workspace. `ready` comes after each reconnection, when events may have been missed. */
export function onServerEvent(listener: (event: StudioEvent) => void): () => void {
  if (!started) start();
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export type EventOf<Type extends StudioEvent['type']> = Extract<StudioEvent, { type: Type }>;

export function useServerEvent<Type extends StudioEvent['type']>(
  type: Type,
  listener: (event: EventOf<Type>) => void,
): void {
  const onEvent = useEffectEvent(listener);
  useEffect(() => onServerEvent((event) => event.type === type && onEvent(event as EventOf<Type>)), [type]);
}
