import type { z } from 'zod';
import type { Book } from '../book/book.ts';
import * as check from '../comparison/growth-check.ts';
import { assumptionsShape } from '../indication/assumptions.ts';
import { type Exhibits, exhibitsOf } from '../indication/exhibits.ts';
import { simulationShape } from '../simulation/parameters.ts';
import * as simulator from '../simulation/simulate.ts';
import { checked } from './input.ts';

export type AssumptionsInput = z.input<typeof assumptionsShape>;

/** The exhibits of a rate review. Each is worked when it is asked for. */
export function review(book: Book, assumptions: AssumptionsInput = {}): Exhibits {
  return exhibitsOf(book, checked(assumptionsShape, assumptions, 'assumptions'));
}

/** The indication by the standard methods and by those corrected for growth, and why they differ. */
export function growthCheck(book: Book, assumptions: AssumptionsInput = {}): check.GrowthCheck {
  return check.growthCheck(book, checked(assumptionsShape, assumptions, 'assumptions'));
}

/** A simulated book, with its true rate need. */
export function simulate(options: z.input<typeof simulationShape> = {}): simulator.Simulation {
  return simulator.simulate(checked(simulationShape, options, 'options'));
}
