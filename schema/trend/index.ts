import './series.ts';
import './forecast.ts';
import './loss-series.ts';
import './calendar-trend.ts';
import './other-sources.ts';
import './calculators.ts';
