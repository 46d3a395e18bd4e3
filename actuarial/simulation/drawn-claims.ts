import type { ClaimLedger } from '../ledger/claim-ledger.ts';
import { startOfDayNumber, type Instant } from '../time/instant.ts';
import { CLAIM_KINDS, RESERVE_ADEQUACY, SHARE_PAID, type ClaimModel } from './claim-model.ts';
import type { Cover } from './drawn-policies.ts';
import { drawExponential, drawLognormal, drawPosition, type Random } from './random.ts';
import { toCents } from './rates.ts';
import { serialIds } from './serial-ids.ts';
import { dayAt, HISTORY_END } from './timeline.ts';

/** Standard deviations over means: of cost within a kind of claim, and of a reserve about its aim. */
const COST_VARIATION = 0.8;
const RESERVE_VARIATION = 0.3;

/** The allocated part of the loss adjustment expense, as a share of losses. */
const ALAE_RATIO = 0.06;

const KIND_SHARES = CLAIM_KINDS.map(({ share }) => share);

export interface Claim {
  readonly policy: number;
  readonly accident: Instant;
  readonly reported: Instant;
  readonly closed: Instant;
  readonly caseReserve: number;
  readonly paid: number;
}

/**
 * Adds one policy's claims, as far as they are reported by the history's end. Accidents are a
 * Poisson process, drawn at the cover's highest frequency and thinned to that of their own moment.
 */
export function drawClaims(model: ClaimModel, cover: Cover, random: Random, into: Claim[]): void {
  const [start, end] = [startOfDayNumber(cover.from), startOfDayNumber(cover.until)];
  const peak = Math.max(model.frequencyAt(start), model.frequencyAt(end));
  const meanGap = 1 / (peak * cover.relativity);

  let accident = start;
  while ((accident += drawExponential(random, meanGap)) < end) {
    if (random() * peak > model.frequencyAt(accident)) continue;
    const claim = drawClaim(model, cover.policy, accident, random);
    if (claim.reported < HISTORY_END) into.push(claim);
  }
}

function drawClaim(model: ClaimModel, policy: number, accident: Instant, random: Random): Claim {
  const kind = CLAIM_KINDS[drawPosition(random, KIND_SHARES)]!;
  const reported = accident + drawExponential(random, model.monthsToReport(kind));
  const closed = reported + drawExponential(random, model.monthsToClose(kind));
  const meanCost = model.severityAt(accident) * kind.relativeCost;
  const cost = drawLognormal(random, meanCost, COST_VARIATION);
  return {
    policy,
    accident,
    reported,
    closed,
    caseReserve: toCents(drawLognormal(random, cost * RESERVE_ADEQUACY, RESERVE_VARIATION)),
    paid: random() < SHARE_PAID ? toCents(cost) : 0,
  };
}

/** A record for each claim's report, and another for its closing if that has come. */
export function ledgerOfClaims(claims: readonly Claim[]): ClaimLedger {
  const inOrder = claims.toSorted((a, b) => a.reported - b.reported);
  const length = claims.length + claims.filter(({ closed }) => closed < HISTORY_END).length;
  const [claimNumbers, policyNumbers] = [new Int32Array(length), new Int32Array(length)];
  const columns = {
    lossDate: new Int32Array(length),
    reportDate: new Int32Array(length),
    transactionDate: new Int32Array(length),
    closed: new Uint8Array(length),
    paid: new Float64Array(length),
    caseReserve: new Float64Array(length),
    alae: new Float64Array(length),
    recovery: new Float64Array(length),
  };

  let row = 0;
  function addRecord(claim: Claim, number: number, when: Instant): number {
    claimNumbers[row] = number;
    policyNumbers[row] = claim.policy;
    columns.lossDate[row] = dayAt(claim.accident);
    columns.reportDate[row] = dayAt(claim.reported);
    columns.transactionDate[row] = dayAt(when);
    return row++;
  }

  inOrder.forEach((claim, at) => {
    columns.caseReserve[addRecord(claim, at + 1, claim.reported)] = claim.caseReserve;
    if (claim.closed >= HISTORY_END) return;

    const closing = addRecord(claim, at + 1, claim.closed);
    columns.closed[closing] = 1;
    columns.paid[closing] = claim.paid;
    columns.alae[closing] = toCents(claim.paid * ALAE_RATIO);
  });

  const ids = { claimId: serialIds('C', claimNumbers), policyId: serialIds('P', policyNumbers) };
  return { length, columns: { ...ids, ...columns }, variables: [] };
}
