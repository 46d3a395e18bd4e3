import { buildSchema } from '../../schema/index.ts';
import { installMeter } from './meter.ts';

/** The schema as it is served: every field reports to the meter of its reply. */
export const schema = buildSchema();
installMeter(schema);
