// Runs before `npm start`, so that what starts is today's source.
import { refresh, SERVER, WORKBENCH } from './bundles.ts';

await refresh(SERVER);
await refresh(WORKBENCH).catch((error: unknown) => {
  console.error(
    `The workbench could not be built, but the API does not need it.\n${String(error)}`,
  );
});
