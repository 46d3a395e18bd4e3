import './inputs.ts';
