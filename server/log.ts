import { destination, pino, type DestinationStream, type Logger } from 'pino';

const STDERR = 2;

/** JSON lines. Nothing logs a header, a query string or a body, which is where secrets travel. */
export function createLog(level = 'info', sink: DestinationStream = destination(STDERR)): Logger {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // An error's other properties may hold the data that caused it.
      serializers: { err: (error) => (error instanceof Error ? error.stack : String(error)) },
    },
    sink,
  );
}
