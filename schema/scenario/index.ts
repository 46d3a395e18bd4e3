import './scenario.ts';
import './mutations.ts';
