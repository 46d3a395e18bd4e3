import './scenario.ts';
import './mutations.ts';
import './sign-off.ts';
