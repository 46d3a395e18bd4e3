import { join } from 'node:path';
import { z } from 'zod';
import { Failure } from '../../actuarial/failure.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { publicError } from '../errors.ts';
import { sendJson } from '../http/json.ts';
import type { Call, Route } from '../http/route.ts';
import { inScratchFolder } from '../scratch-folder.ts';
import { createImporter, type Importer, type Progress } from './importer.ts';
import { KINDS_OF_TABLE } from './layout/kinds.ts';
import { KINDS, parseImportOptions } from './options.ts';
import { TEMPLATES } from './templates.ts';
import { saveUpload } from './upload.ts';

const JSON_LINES = 'application/x-ndjson';

/** The one that serves a store's uploads. */
export const importerOf = remembered(createImporter);

export function importRoutes(): Route[] {
  return [
    {
      method: 'POST',
      path: '/api/imports',
      handle: (call) => answerUpload(call, importerOf(call.store)),
    },
    { method: 'GET', path: '/api/templates', handle: listTemplates },
    { method: 'GET', path: '/api/templates/:file', handle: sendTemplate },
  ];
}

async function answerUpload(call: Call, importer: Importer): Promise<void> {
  const { request, response, url, session, signal } = call;
  const { preview, ...parameters } = Object.fromEntries(url.searchParams);
  const isPreview = parse(z.stringbool().default(false), preview, 'preview');
  const options = parseImportOptions(parameters);
  await importer.expect(session, options);

  await inScratchFolder(async (folder) => {
    const path = join(folder, 'upload');
    await saveUpload(request, options.name, path);

    const answer = async (onProgress?: (progress: Progress) => void): Promise<object> =>
      isPreview
        ? { preview: await importer.previewFile(session, path, options, { signal, onProgress }) }
        : importer.importFile(session, path, options, { signal, onProgress });
    if (request.headers.accept?.includes(JSON_LINES)) await answerInLines(call, answer);
    else sendJson(response, await answer());
  });
}

/** A line for each step of progress, and last the answer. The status has gone by then, so it may be errors. */
async function answerInLines(
  { response, signal, log }: Call,
  answer: (onProgress: (progress: Progress) => void) => Promise<object>,
): Promise<void> {
  const line = (body: object): string => `${JSON.stringify(body)}\n`;
  response.writeHead(200, { 'content-type': JSON_LINES, 'x-accel-buffering': 'no' });
  try {
    response.end(line(await answer((progress) => response.write(line({ progress })))));
  } catch (error) {
    if (!signal.aborted) response.end(line({ errors: [publicError(error, log)] }));
  }
}

function listTemplates({ response }: Call): void {
  const templates = KINDS.map((kind) => ({
    kind,
    label: KINDS_OF_TABLE.find((one) => one.kind === kind)!.label,
    url: `/api/templates/${kind.toLowerCase()}.csv`,
  }));
  sendJson(response, templates);
}

function sendTemplate({ params, response }: Call): void {
  const kind = KINDS.find((one) => `${one}.CSV` === params.file!.toUpperCase());
  if (!kind)
    throw new Failure('NOT_FOUND', 'There is no such template. /api/templates lists them.');
  response.writeHead(200, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${kind.toLowerCase()}.csv"`,
  });
  response.end(TEMPLATES[kind]);
}
