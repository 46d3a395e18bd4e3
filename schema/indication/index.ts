import './comparison.ts';
import './development.ts';
import './growth-check.ts';
import './readiness.ts';
import './scenario.ts';
import './sensitivity.ts';
import './trend.ts';
import './book-trend-sources.ts';
