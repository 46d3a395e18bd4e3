import { LRUCache } from 'lru-cache';

// Headers and titles are compared as words in one spelling, so that "Eff. Dt", "EFFECTIVE_DATE"
// and "effectivedate" are the same.

/** Each line is a word, or several, and after the colon its other spellings. */
const SPELLINGS = `
  accident: acc accid accdt ax | accident year: ay | accident quarter: aq | policy year: py uy uwy
  report year: ry | calendar year: cy | development year: dy | fiscal year: fy | calendar: cal
  year: yr years yrs annee jahr | quarter: qtr quarters qtrs | month: mo mos mth mths months mon
  half: | period: periods | date: dt dte dates datum | development: dev devel devt dvlp delay
  valuation: val eval evaluation valued evaluated asof snapshot | age: ages maturity | lag: lags
  origin: cohort | policy: pol policies plcy contract | claim: clm claims | underwriting: uw
  number: no num nbr nr | id: identifier ref reference key | count: cnt counts ct
  effective: eff effect | inception: incep incept | start: begin | term: | end: ending ended
  expiration: expiry expire expires expir xpir | exp: | transaction: trans txn tran trx trn
  booked: book booking accounting acctg acct posted posting entry entered processed process
  endorsement: endt | cancellation: cancel cancelled canceled canc cxl | cover: coverage cov
  written: wrt writ wrtn wr | earned: ern earn ernd | premium: prem premiums prm prems
  exposure: expo expos exposures | earned premium: ep | written premium: wp
  gross written premium: gwp | net written premium: nwp | direct written premium: dwp
  gross earned premium: gep | net earned premium: nep | earned exposure: ee | earned car year: ecy
  loss: losses | loss date: dol | paid: pd payment payments pmt pmts pay | incurred: inc incur incd
  report: reported rpt rptd rep notified notification notice | case: | unpaid:
  reserve: reserves res rsv resv | outstanding: os | closed: close closure settled settlement
  closed paid: cwp | alae: dcc dcce allocated | lae: | expense: expenses | indemnity: indem ind
  medical: med | recovery: recoveries recov recovered | salvage: salv | subrogation: subro sub
  cumulative: cum cumul itd ptd | incremental: incr increment increments | ultimate: ult ultimates
  change: chg chng changes | rate: rates | factor: factors fctr | relativity: rel relativities
  index: indices idx | level: levels lvl | average: avg | percent: pct percentage | status: stat
  frequency: freq | severity: sev | amount: amt amounts | value: values | variable: var
  commission: commissions comm | tax: taxes | fee: fees | acquisition: acq | general: gen
  quote: quotes quoted | renewal: renewals | minimum: min | ratio: ratios | unit: units
  occurrence: occ | car: cars vehicle | line: lob | company: carrier | description: desc
  total: | net: | gross: | direct: | pure: | cost: | base: | type: | name: | open: | segment:
  of: | to: | as: | at: | per: | up: | for: | other: | renewed: | accepted: | balance: bal
  adjustment: adj | payroll: | overall: | business: | code: cd
`;

const STANDARD = new Map(
  SPELLINGS.trim()
    .split(/\s*[|\n]\s*/)
    .flatMap((entry) => {
      const [standard, others] = entry.split(':').map((part) => part.trim().split(' ')) as [
        string[],
        string[],
      ];
      const spellings = standard.length === 1 ? [...standard, ...others] : others;
      return spellings.filter(Boolean).map((spelling) => [spelling, standard] as const);
    }),
);

/** Units, column numbers and date patterns, which say nothing of what a column holds. */
const ASIDES =
  /^\(\d+\)|\(\d+\)( ?=.*)?$|['’]?\b000['’]?s?\b|\b[mdy]{1,4}([-/.][mdy]{1,4}){1,2}\b/gi;
const LONGEST_TEXT = 300;
const LONGEST_RUN = 40;

const known = new LRUCache<string, readonly string[]>({ max: 5000 });

export function wordsOf(text: string): readonly string[] {
  const start = text.slice(0, LONGEST_TEXT);
  const words =
    known.get(start) ?? tokensOf(start).flatMap((token) => standardWords(token) ?? [token]);
  known.set(start, words);
  return words;
}

/** The words with a space between them, for a pattern to search. */
export function phraseOf(text: string): string {
  return wordsOf(text).join(' ');
}

function tokensOf(text: string): string[] {
  const spaced = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(ASIDES, ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/\b([ou])\/([sw])\b/g, '$1$2')
    .replace(/\b(?<!from )to[ _-]?date\b(?<!^to[ _-]?date)/g, ' cumulative ')
    .replace(/\bas[ _-](of|at)\b/g, ' valuation ')
    .replace(/#/g, ' number ')
    .replace(/%/g, ' percent ');
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

/** Splits a run such as "cumpaidloss" into known words, if they cover all of it. */
function standardWords(token: string): readonly string[] | undefined {
  if (STANDARD.has(token) || token.length > LONGEST_RUN) return STANDARD.get(token);
  if (token.endsWith('todate')) return standardWords(`${token.slice(0, -6)}cumulative`);

  const upTo: (readonly string[] | undefined)[] = [[]];
  for (let end = 2; end <= token.length; end++)
    for (let start = 0; start < end && !upTo[end]; start++) {
      const [before, last] = [upTo[start], STANDARD.get(token.slice(start, end))];
      if (before && last) upTo[end] = [...before, ...last];
    }
  return upTo[token.length];
}

/** Words that any header may carry. */
const FILLER = new Set(
  'of the in and for by at amount total sum usd cad eur gbp aud chf dollars thousands millions k s'.split(
    ' ',
  ),
);

/**
 * Whether a header is a name such as `policy? effective|inception date?`: it has one word of each
 * part that is not marked optional, in any order, and no word besides.
 */
export function nameMatcher(name: string): (words: readonly string[]) => boolean {
  const parts = name.split(' ').map((part) => ({
    optional: part.endsWith('?'),
    choices: part.replace('?', '').split('|'),
  }));
  const allowed = new Set(parts.flatMap(({ choices }) => choices));
  return (words) =>
    words.every((word) => allowed.has(word) || FILLER.has(word)) &&
    parts.every(
      ({ optional, choices }) => optional || choices.some((word) => words.includes(word)),
    );
}
