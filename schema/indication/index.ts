import './assumptions-input.ts';
