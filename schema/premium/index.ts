import './exposure-base.ts';
import './exposures.ts';
import './mix.ts';
import './rate-history.ts';
import './rating-plan.ts';
import './ratios.ts';
import './reconciliation.ts';
