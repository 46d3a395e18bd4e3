import './series.ts';
import './forecast.ts';
import './loss-series.ts';
