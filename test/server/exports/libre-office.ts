import { execFile, spawnSync } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Workbook } from 'exceljs';
import { inScratchFolder } from '../../../server/scratch-folder.ts';
import { opened } from './workbooks.ts';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

/** Left to itself, LibreOffice trusts the results that a workbook has cached. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** The workbooks as LibreOffice works them out. One run does them all, since it is slow to start. */
export function recalculated(workbooks: readonly Workbook[]) {
  return inScratchFolder(async (folder) => {
    await mkdir(join(folder, 'profile/user'), { recursive: true });
    await writeFile(join(folder, 'profile/user/registrymodifications.xcu'), ALWAYS_RECALCULATE);
    const names = workbooks.map((_, at) => `${at}.xlsx`);
    for (const [at, name] of names.entries())
      await workbooks[at].xlsx.writeFile(join(folder, name));

    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names];
    await promisify(execFile)('soffice', args, { cwd: folder });
    return Promise.all(
      names.map(async (name) => opened(await readFile(join(folder, 'out', name)))),
    );
  });
}
