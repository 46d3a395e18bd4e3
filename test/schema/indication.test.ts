import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FLAT, SMALL } from '../actuarial/indication/scenarios.ts';
import { runningServer, type RunningServer } from '../running-server.ts';

let server: RunningServer;
beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());

const cells = SMALL.cells.map(({ origin, age, value }) => ({ origin, age, value }));
const BOOK = {
  name: 'Small',
  exposures: SMALL.exposures,
  triangles: [{ measure: 'REPORTED_LOSS', cells }],
};

async function scenarioOn(bookId: string, assumptions: object) {
  const create = `mutation ($bookId: ID!, $assumptions: AssumptionsInput) {
    createScenario(bookId: $bookId, name: "Base", assumptions: $assumptions) { id } }`;
  return (await server.data(create, { bookId, assumptions })).createScenario.id;
}

async function open(assumptions: object = FLAT, input: object = BOOK) {
  const { createBook } = await server.data(
    'mutation ($input: BookInput!) { createBook(input: $input) { id } }',
    { input },
  );
  const id = await scenarioOn(createBook.id, assumptions);
  const ask = (fields: string) =>
    server.graphql(`query ($id: ID!) { scenario(id: $id) { ${fields} } }`, { id });
  const read = async (fields: string) =>
    (await server.data(`query ($id: ID!) { scenario(id: $id) { ${fields} } }`, { id })).scenario;
  return { bookId: createBook.id, id, ask, read };
}

const edit = (id: string, patch: object) =>
  server.data(
    'mutation ($id: ID!, $patch: AssumptionsInput!) { updateScenario(id: $id, patch: $patch) { id } }',
    { id, patch },
  );

describe('a scenario in the API', () => {
  it('reads its assumptions back, as typed and as used', async () => {
    const { read } = await open({ provisions: { laeRatio: 0.1 } });
    const scenario = await read(
      'assumptions effectiveAssumptions { path value source } lossTrend { rate source fit { periods } }',
    );
    expect(scenario.assumptions).toEqual({ provisions: { laeRatio: 0.1 } });
    expect(scenario.effectiveAssumptions).toEqual(
      expect.arrayContaining([
        { path: 'provisions/laeRatio', value: 0.1, source: 'TYPED' },
        { path: 'lossTrend/selected', value: expect.closeTo(0.25, 10), source: 'FITTED' },
        { path: 'forecast/effectiveDate', value: '2022-01-01', source: 'DEFAULT' },
      ]),
    );
    expect(scenario.lossTrend).toEqual({
      rate: expect.closeTo(0.25, 10),
      source: 'FITTED',
      fit: { periods: ['2020', '2021'] },
    });
  });

  it('opens a number, and each of its inputs in turn', async () => {
    const { read } = await open();
    const { working } = await read(
      'working(id: "losses/2021/ultimate") { substituted inputs { source inputs { id } } }',
    );
    expect(working).toEqual({
      substituted: '500 × 1.5000',
      inputs: [
        { source: 'DATA', inputs: [] },
        {
          source: 'COMPUTED',
          inputs: [{ id: 'development/factors/12' }, { id: 'development/tail' }],
        },
      ],
    });
  });

  it("shows its own triangle and development, with the exhibit's ultimates", async () => {
    const { read } = await open({
      ...FLAT,
      growth: { decay: 0.3 },
      development: { method: 'BORNHUETTER_FERGUSON', expectedLossRatio: 0.9 },
    });
    expect(
      await read(
        'triangle { origins } development { ultimate } growthFree { growthRates } losses { total }',
      ),
    ).toEqual({
      triangle: { origins: ['2020', '2021'] },
      development: { ultimate: expect.closeTo(1400, 8) },
      growthFree: { growthRates: [0, 0] },
      losses: { total: expect.closeTo(1400, 8) },
    });
  });

  it('resolves the siblings of what it cannot compute', async () => {
    const { ask } = await open(FLAT, { ...BOOK, triangles: [] });
    const { data, errors } = await ask(
      'premium { total } growthCheck { standardChange } readiness { ready }',
    );
    expect(data.scenario).toMatchObject({ premium: { total: 2000 }, growthCheck: null });
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['CANNOT_COMPUTE']);
  });

  it('prices a patch without saving it, and refuses a bad one', async () => {
    const { read, ask } = await open();
    const scenario = await read(
      'whatIf(patch: { development: { tail: 2 } }) { losses { total } } losses { total }',
    );
    expect(scenario).toEqual({ whatIf: { losses: { total: 2700 } }, losses: { total: 1350 } });
    const { errors } = await ask('whatIf(patch: { development: { tail: 0 } }) { pureLossTrend }');
    expect(errors[0].extensions.code).toBe('BAD_INPUT');
  });

  it("moves to the corrected change when an effect's patch is applied", async () => {
    const exposures = [SMALL.exposures[0], { ...SMALL.exposures[1], earnedExposure: 20 }];
    const rates = [
      { period: '2020', value: 0 },
      { period: '2021', value: 1 },
    ];
    const { id, read } = await open(
      { ...FLAT, growth: { decay: 0.3, rates } },
      { ...BOOK, exposures },
    );
    const { growthCheck } = await read(
      'growthCheck { correctedChange uncorrected { patch chart { lines { series { points { value } } } } } }',
    );
    await edit(id, growthCheck.uncorrected[0].patch);
    expect(
      await read('indication { indicatedChange } growthCheck { uncorrected { label } }'),
    ).toEqual({
      indication: { indicatedChange: growthCheck.correctedChange },
      growthCheck: { uncorrected: [] },
    });
  });

  it('is compared with another scenario, or says what to compare it with', async () => {
    const { bookId, read, ask } = await open({ ...FLAT, development: { tail: 1.2 } });
    const other = await scenarioOn(bookId, FLAT);
    const { compare } = await read(
      `compare(scenarioId: "${other}") { before { losses { total } } waterfall { group change } }`,
    );
    expect(compare).toEqual({
      before: { losses: { total: 1350 } },
      waterfall: [{ group: 'DEVELOPMENT', change: expect.closeTo(0.135, 12) }],
    });
    expect((await ask('compare { afterChange }')).errors[0].extensions.code).toBe('BAD_INPUT');
    expect(
      (await ask('compare(signOffId: "none") { afterChange }')).errors[0].extensions.code,
    ).toBe('NOT_FOUND');
  });

  it('gives a tornado bar for a stated range', async () => {
    const { read } = await open();
    const { sensitivity } = await read(
      'sensitivity(ranges: [{ path: "development/tail", low: 1, high: 2 }]) { bars { path changeAtHigh } }',
    );
    expect(sensitivity.bars[0]).toEqual({
      path: 'development/tail',
      changeAtHigh: expect.closeTo(0.35, 12),
    });
  });
});

describe('a sign-off', () => {
  it('keeps its exhibits and working while the data and assumptions move, and shows what moved', async () => {
    const { bookId, id } = await open();
    const { signOff } = await server.data(
      'mutation ($id: ID!) { signOff(scenarioId: $id, name: "Filed") { id } }',
      { id },
    );
    await edit(id, { provisions: { fixedExpenseRatio: 0.05 } });
    const cell = `mutation ($bookId: ID!) {
      setTriangleCells(bookId: $bookId, measure: REPORTED_LOSS, cells: [{ origin: "2020", age: 24, value: 800 }]) { ages } }`;
    await server.data(cell, { bookId });

    const query = `query ($id: ID!) { signOff(id: $id) {
      losses { total } working(id: "development/factors/12") { substituted } sinceSigned { waterfall { group change } } } }`;
    expect((await server.data(query, signOff)).signOff).toEqual({
      losses: { total: 1350 },
      working: { substituted: '600 ÷ 400' },
      sinceSigned: {
        waterfall: [
          { group: 'DATA', change: expect.closeTo(0.225, 12) },
          { group: 'PROVISIONS', change: expect.closeTo(0.05, 12) },
        ],
      },
    });
  });
});
