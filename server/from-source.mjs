// Plain JavaScript, because it is what teaches a worker thread to load TypeScript.
import { argv } from 'node:process';
import { register } from 'tsx/esm/api';

register();
await import(argv[2]);
