import './conventions.ts';
import './rate-history.ts';
