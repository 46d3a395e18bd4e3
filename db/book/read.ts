import type { Book } from '../../actuarial/book/book.ts';
import { settingsShape, type Settings } from '../../actuarial/book/settings.ts';
import { remembered } from '../../actuarial/remembered.ts';
import type { Database } from '../database.ts';
import { partsOf, sectionOf, type Fields, type Section } from '../../actuarial/patch/fields.ts';
import { readCells } from './cell-fields.ts';
import { readClaims, readPolicies } from './ledger-fields.ts';
import { readPlans } from './plan-fields.ts';
import { readRateChanges } from './rate-change-fields.ts';
import { ROW_TABLES } from './row-fields.ts';

const readSettings = remembered((section: Section): Settings => {
  const given = [...section].map(([path, value]) => [partsOf(path)[1], value]);
  return settingsShape.parse(Object.fromEntries(given));
});

/** Each part is remembered by its section, so the parts that an edit left alone are the same objects. */
export const readBook = remembered((fields: Fields, db: Database): Book => {
  const section = (name: keyof Book): Section => sectionOf(fields, name);
  return {
    settings: readSettings(section('settings')),
    rateChanges: readRateChanges(section('rateChanges')),
    ratingPlans: readPlans(section('ratingPlans')),
    cells: readCells(section('cells')),
    exposures: ROW_TABLES.exposures.read(section('exposures')),
    ultimates: ROW_TABLES.ultimates.read(section('ultimates')),
    operatingFigures: ROW_TABLES.operatingFigures.read(section('operatingFigures')),
    lossFigures: ROW_TABLES.lossFigures.read(section('lossFigures')),
    indexPoints: ROW_TABLES.indexPoints.read(section('indexPoints')),
    policies: readPolicies(section('policies'), db),
    claims: readClaims(section('claims'), db),
  };
});
