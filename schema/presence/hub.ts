import { createHash } from 'node:crypto';
import { limitExceeded } from '../../actuarial/failure.ts';
import { latestValues } from '../../db/latest.ts';
import { LOCAL_USER, type Viewer } from '../../db/viewer.ts';

interface Position {
  readonly scenarioId: string | null;
  readonly field: string | null;
}

export interface Presence extends Position {
  readonly windowId: string;
  readonly userId: string;
  readonly name: string;
  readonly colour: number;
}

interface Window {
  presence: Presence;
  /** Whose colour it shows. */
  readonly person: string;
  /** A window that reconnects holds two streams, until the old one is found dead. */
  streams: number;
}

interface Room {
  readonly windows: Map<string, Window>;
  readonly listeners: Set<() => void>;
}

export const COLOURS = 8;
/** Everyone is sent everyone's position, so the traffic grows as the square of this. */
const MOST_WINDOWS = 500;

/** Who is in each book. It is kept only in memory, since it ends with their connections. */
export class PresenceHub {
  readonly #rooms = new Map<string, Room>();

  /** Who is in the book, now and after each change. A window is in it until its stream ends. */
  watch(bookId: string, viewer: Viewer, windowId?: string): AsyncIterableIterator<Presence[]> {
    const room = this.#rooms.get(bookId) ?? { windows: new Map(), listeners: new Set() };
    const leave = windowId === undefined ? undefined : enter(room, viewer, windowId);
    this.#rooms.set(bookId, room);

    const listen = (wake: () => void): (() => void) => {
      room.listeners.add(wake);
      return () => {
        if (!room.listeners.delete(wake)) return;
        leave?.();
        if (room.listeners.size === 0) this.#rooms.delete(bookId);
      };
    };
    return latestValues(listen, () => presencesIn(room));
  }

  /** False if that window of the viewer's is not in the book. */
  move(bookId: string, viewer: Viewer, windowId: string, position: Position): boolean {
    const room = this.#rooms.get(bookId);
    const window = room?.windows.get(windowKey(viewer, windowId));
    if (!room || !window) return false;
    window.presence = { ...window.presence, ...position };
    announce(room);
    return true;
  }
}

/** Returns the way out. */
function enter(room: Room, viewer: Viewer, windowId: string): () => void {
  const key = windowKey(viewer, windowId);
  const window = room.windows.get(key) ?? newWindow(room, viewer, windowId);
  window.presence = { ...window.presence, name: viewer.name };
  window.streams++;
  room.windows.set(key, window);
  announce(room);

  return () => {
    if (--window.streams > 0) return;
    room.windows.delete(key);
    announce(room);
  };
}

function newWindow(room: Room, { id: userId, name }: Viewer, windowId: string): Window {
  if (room.windows.size >= MOST_WINDOWS) {
    throw limitExceeded(`At most ${MOST_WINDOWS} windows are shown as present in one book.`);
  }
  // Without accounts everyone is the same user, so it is windows that are told apart.
  const person = userId === LOCAL_USER.id ? windowId : userId;
  const colour = colourOf(person, [...room.windows.values()]);
  const presence = { windowId, userId, name, colour, scenarioId: null, field: null };
  return { presence, person, streams: 0 };
}

/** The colour that they already show; or else their usual one, or the next that is free. */
function colourOf(person: string, windows: readonly Window[]): number {
  const own = windows.find((window) => window.person === person);
  if (own) return own.presence.colour;

  const usual = createHash('sha256').update(person).digest().readUInt8() % COLOURS;
  const taken = new Set(windows.map(({ presence }) => presence.colour));
  const choices = Array.from({ length: COLOURS }, (_, step) => (usual + step) % COLOURS);
  return choices.find((colour) => !taken.has(colour)) ?? usual;
}

function windowKey(viewer: Viewer, windowId: string): string {
  return `${viewer.id} ${windowId}`;
}

function presencesIn({ windows }: Room): Presence[] {
  return [...windows.values()].map(({ presence }) => presence);
}

function announce({ listeners }: Room): void {
  for (const wake of listeners) wake();
}
