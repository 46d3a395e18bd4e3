import { writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchema } from './index.ts';

const sdl = printSchema(lexicographicSortSchema(buildSchema()));
writeFileSync(new URL('schema.graphql', import.meta.url), `${sdl}\n`);
