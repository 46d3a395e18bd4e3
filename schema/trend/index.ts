import './series.ts';
import './forecast.ts';
