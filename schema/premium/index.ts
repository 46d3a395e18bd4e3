import './exposure-base.ts';
import './exposures.ts';
import './mix.ts';
import './on-level-table.ts';
import './rate-history.ts';
import './rating-plan.ts';
import './ratios.ts';
import './reconciliation.ts';
