import { z } from 'zod';
import { nameShape } from '../../actuarial/book/fields.ts';
import { AGGREGATIONS, MEASURES, ORIGIN_BASES } from '../../actuarial/book/rows.ts';
import { badInput } from '../../actuarial/failure.ts';
import { parse } from '../../actuarial/parse.ts';
import { listed } from '../../actuarial/phrases.ts';
import { civilDateShape } from '../../actuarial/time/civil-date.ts';
import { GRAINS } from '../../actuarial/time/period.ts';
import { IMPORT_LIMITS } from './limits.ts';

export const KINDS = [
  'TRIANGLE',
  'RATE_CHANGES',
  'EXPOSURES',
  'LOSS_FIGURES',
  'INDEX',
  'ULTIMATES',
  'OPERATING_FIGURES',
  'POLICIES',
  'CLAIMS',
  'RATING_PLAN',
  'SCHEDULE_P',
] as const;
export type Kind = (typeof KINDS)[number];

/** The columns that a user has corrected: each header, and the field that it holds. */
export type Mapping = z.output<typeof mappingShape>;
const mappingShape = z
  .array(z.object({ header: z.string().max(1000), field: nameShape }))
  .max(IMPORT_LIMITS.columns);

const flag = z.union([z.boolean(), z.stringbool()], 'must be true or false');
const positive = z.coerce.number().positive().max(1e12);

function fromJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

const settingShapes = {
  book: nameShape.describe('The id of the book to import into. Default: new books'),
  bookName: nameShape.describe("The name of a new book. Default: the file's"),
  yearEndMonth: z.coerce.number().int().min(1).max(12).describe("When a new book's years end"),
  kind: z.enum(KINDS).describe('What the file holds'),
  sheet: z.string().describe('The one sheet of a workbook to read'),
  mapping: z
    .preprocess(fromJson, mappingShape)
    .describe('Corrected columns, as JSON: [{"header":"Eff","field":"effectiveDate"}]'),
  splitBy: z.string().describe('A header, or "sheet": a new book for each of its values'),
  segment: z.string().describe('The one segment to read, of a file that has several'),
  replace: flag.describe("Whether a ledger replaces the book's, instead of adding to it"),
  encoding: z.string().describe('The character set of a text file, such as windows-1251'),
  delimiter: z.string().length(1).describe('The character between fields'),
  decimal: z.enum(['POINT', 'COMMA']).describe('The decimal mark'),
  dateOrder: z.enum(['MDY', 'DMY', 'YMD']).describe('The order of month, day and year'),
  dateSystem: z.enum(['1900', '1904']).describe('The year from which serial dates count'),
  scale: positive.describe('What to multiply money by: 1000 for a file in thousands'),
  grain: z.enum(GRAINS).describe('The length of periods that are written as dates'),
  valuationDate: civilDateShape.describe('The date at which the file was valued'),
  measure: z.enum(MEASURES).describe('What a triangle measures'),
  basis: z.enum(ORIGIN_BASES).describe('What the origins of a triangle or of ultimates are'),
  incremental: flag.describe('Whether losses are increments, not amounts to date'),
  ages: z
    .enum(['MONTHS', 'LAGS_FROM_0', 'LAGS_FROM_1'])
    .describe("How a triangle's ages are counted"),
  lagLength: z.enum(GRAINS).describe("The length of a triangle's lags"),
  futureZeros: z.enum(['DROP', 'KEEP']).describe('What to do with zeros past the latest diagonal'),
  repeats: z
    .enum(['REFUSE', 'ADD'])
    .describe('What to do with amounts for the same cell or period'),
  changes: z
    .enum(['PERCENT', 'FRACTION', 'FACTOR', 'INDEX'])
    .describe('How +5% is written: 5, 0.05, 1.05, or as a cumulative index'),
  aggregation: z.enum(AGGREGATIONS).describe('What the periods of exposure and premium are'),
  premiumBasis: z
    .enum(['EARNED', 'WRITTEN'])
    .describe('What premium and exposure are, where their headers do not say'),
  expiry: z
    .enum(['FIRST_DAY_UNCOVERED', 'LAST_DAY_COVERED'])
    .describe("What a policy's expiration date is"),
  missingExposure: z
    .enum(['YEARS_COVERED', 'ZERO'])
    .describe('The exposure of a policy ledger that has none'),
  baseRate: positive.describe('The base rate of a rating plan that has none'),
};

/** Each setting overrides a guess. What is left out is found from the file. */
export type ImportOptions = Readonly<z.output<typeof importOptionsShape>>;
export type OptionName = keyof typeof settingShapes;
const importOptionsShape = z
  .object(settingShapes)
  .partial()
  .extend({ name: z.string().trim().max(1000).default('Imported file') });

export const IMPORT_OPTIONS = Object.entries(settingShapes).map(([name, shape]) => ({
  name: name as OptionName,
  description: shape.description!,
  choices: choicesOf(name as OptionName),
}));

/** Empty for an option that takes any text. */
export function choicesOf(name: OptionName): string[] {
  const shape = settingShapes[name];
  if (shape instanceof z.ZodEnum) return shape.options;
  return shape instanceof z.ZodUnion ? ['true', 'false'] : [];
}

/** Takes text, as a query or a command line gives it. A misspelt option is refused, not ignored. */
export function parseImportOptions(input: Readonly<Record<string, unknown>>): ImportOptions {
  const given = Object.entries(input).filter(([, value]) => value != null && value !== '');
  const known = Object.keys(importOptionsShape.shape);
  const unknown = given.map(([name]) => name).filter((name) => !known.includes(name));
  if (unknown.length > 0)
    throw badInput(`An import has no option ${listed(unknown)}. It has ${known.join(', ')}`);

  const options = parse(importOptionsShape, Object.fromEntries(given));
  if (options.book && options.splitBy && !options.segment)
    throw badInput('splitBy makes new books: leave out book, or choose one segment');
  return options;
}
