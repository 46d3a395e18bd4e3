import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freeze } from '../../../actuarial/indication/frozen.ts';
import { wholeBook } from '../../../db/book/patch.ts';
import { LOCAL_USER } from '../../../db/viewer.ts';
import { exhibitsWorkbook } from '../../../server/exports/exhibits/exhibits.ts';
import { signOffSubject } from '../../../server/exports/exhibits/subject.ts';
import { assume, FLAT, SMALL } from '../../actuarial/indication/scenarios.ts';
import { bookOf } from '../../actuarial/premium/books.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';
import { onlevel, scratch } from '../cli/command-line.ts';
import { cellsOf, entry, isBlue, line, opened, textOf, workbookFor } from './workbooks.ts';

const book = bookOf(SMALL);
/** Losses of 1,350 on premium of 2,000, against a permissible 75%: a change of -10%. */
const assumptions = { ...FLAT, provisions: { variableExpenseRatio: 0.25 } };
const changeIn = (workbook) => line(workbook, 'Summary', 'Indicated change').result;

let server: RunningServer;
beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());

const session = () => server.store.session(LOCAL_USER);
const download = async (path: string) =>
  opened(await (await server.fetch(`/api/${path}/exhibits.xlsx`)).arrayBuffer());

async function newScenario(bookName: string, name = 'Base') {
  const { id } = await session().books.create({ name: bookName, ...wholeBook(book) });
  return session().scenarios.create(id, { name, assumptions });
}

describe('the workbook', () => {
  it('has a sheet for each step, with blue inputs and formulas that read as written by hand', () => {
    const workbook = workbookFor(book, assumptions);
    expect(workbook.worksheets.map(({ name }) => name)).toEqual([
      'Summary',
      'Rate level',
      'Premium trend',
      'Development',
      'Loss trend',
      'Indication',
      'Growth check',
    ]);

    const triangle = ['Development', 'Reported loss, cumulative, by age in months'] as const;
    const [earlier, later] = ['12', '24'].map((age) => entry(workbook, triangle, '2020', age));
    const ratio = entry(workbook, ['Development', 'Link ratios'], '2020', '12–24');
    expect(ratio.value).toEqual({ formula: `${later.address}/${earlier.address}`, result: 1.5 });
    expect([earlier, ratio].map(isBlue)).toEqual([true, false]);

    const years = entry(workbook, ['Loss trend', 'Trend factors'], '2021', 'Years of trend');
    expect(years.value).toEqual({ formula: expect.stringMatching(/^\w+-\w+$/), result: 2.5 });
    expect(textOf(workbook)).toContain('(3) = Forecast average accident date − (2)');
  });

  it('shows what can be computed, and says what the rest lacks', () => {
    const workbook = workbookFor(bookOf({ cells: SMALL.cells }), FLAT);
    expect(
      entry(workbook, ['Development', 'Ultimate losses'], '2021', 'Ultimate losses').result,
    ).toBe(750);
    expect(textOf(workbook)).toMatch(/There is no indication\n.*no earned premium/);
    expect(textOf(workbookFor(bookOf({}), {}))).toContain('There is no indication');
  });
});

describe('the routes of exhibits', () => {
  it("keep users' text as text, in cells and in the file's name", async () => {
    const { id } = await newScenario('=1+1 "Über"/\r\nX: y', '@SUM(A1)');
    await session().scenarios.setRationale(id, '=2+2', '=3+3\u0001_x0041_\n=4+4');

    const { headers } = await server.fetch(`/api/scenarios/${id}/exhibits.xlsx`);
    const name = decodeURIComponent(headers.get('content-disposition')!.split("''")[1]);
    expect(name).toBe('=1+1 Über X y - @SUM(A1).xlsx');

    const workbook = await download(`scenarios/${id}`);
    const theirs = [...cellsOf(workbook).values()].filter((cell) =>
      /(\d)\+\1\b/.test(cell.formula ?? cell.text),
    );
    expect(theirs.map(({ value }) => value)).toContain('=4+4');
    expect(theirs.filter(({ formula }) => formula)).toEqual([]);
  });

  it('give a sign-off as it was signed, whatever has changed since', async () => {
    const { id, book } = await newScenario('Signed');
    const signOff = await session().signOffs.create(id, 'Filed');
    await session().scenarios.update(id, { provisions: { variableExpenseRatio: 0.5 } });
    await session().books.update(book.id, {
      exposures: [{ period: '2021', earnedPremium: 500 }] as never,
    });

    expect(changeIn(await download(`scenarios/${id}`))).toBeCloseTo(1350 / 1500 / 0.5 - 1, 12);
    const signed = await download(`sign-offs/${signOff.id}`);
    expect(changeIn(signed)).toBeCloseTo(-0.1, 12);
    expect(textOf(signed)).toContain('Signed off as Filed');
  });

  it("keep a sign-off's numbers where today's methods would give others", async () => {
    const signOff = await session().signOffs.create((await newScenario('Old')).id, 'Filed');
    const then = bookOf({
      ...SMALL,
      cells: SMALL.cells.map((cell) => ({ ...cell, value: 2 * cell.value })),
    });
    const results = async () => freeze(then, assume(assumptions));

    const workbook = exhibitsWorkbook(await signOffSubject({ ...signOff, results }));
    expect(changeIn(workbook)).toBeCloseTo(0.8, 12);
    expect(textOf(workbook)).toContain('does not reproduce the numbers that were signed');
  });
});

describe('onlevel export', () => {
  it.each(['url', 'db'] as const)('writes all three kinds of file with --%s', async (place) => {
    const { id } = await newScenario(`Texas by ${place}`);
    await session().signOffs.create(id, 'As filed');
    const { file } = scratch();
    const where = [`--${place}`, server[place]];
    const run = (name: string, ...flags: string[]) =>
      onlevel(['export', file(name), '--book', `texas ${place}`, ...flags, ...where]);

    await run('a.xlsx', '--scenario', 'base');
    await run('b.xlsx', '--sign-off', 'filed');
    for (const name of ['a.xlsx', 'b.xlsx'])
      expect(changeIn(await opened(readFileSync(file(name))))).toBeCloseTo(-0.1, 12);

    expect((await run('c.xlsx')).code).toBe(2);
    expect((await run('c.onlevel')).code).toBe(0);
    expect((await run('c.onlevel')).stderr).toContain('already exists');
    expect(
      (await onlevel(['import', file('c.onlevel'), '--book-name', 'Again', ...where])).stdout,
    ).toContain('Again');
  });
});
