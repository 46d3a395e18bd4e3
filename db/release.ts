import { MessageChannel } from 'node:worker_threads';

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees a buffer now, by sending it to a closed port, so that the next takes its place. Left to the
 * collector, each of a stream's buffers takes new memory, and first touching memory is slow. One
 * that is only part of its memory is left alone.
 */
export function release({ buffer, byteLength }: Buffer): void {
  if (byteLength === buffer.byteLength) nowhere.postMessage(null, [buffer as ArrayBuffer]);
}
