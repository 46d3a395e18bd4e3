import { z } from 'zod';
import type { Book } from '../book/book.ts';
import { MEASURES, ORIGIN_BASES } from '../book/rows.ts';
import { bookTriangle } from '../losses/book-triangle.ts';
import { develop, type Development } from '../losses/development/development.ts';
import { developmentShape, growthShape } from '../losses/development/options.ts';
import { growthAdjustment } from '../losses/growth/growth-adjustment.ts';
import { lossOptionsShape } from '../losses/loss-options.ts';
import { bookPriors } from '../losses/priors.ts';
import type { Triangle } from '../losses/triangle/triangle.ts';
import { GRAINS } from '../time/period.ts';
import { checked } from './input.ts';

const triangleShape = lossOptionsShape.extend({
  measure: z.enum(MEASURES),
  basis: z.enum(ORIGIN_BASES).default('ACCIDENT'),
  grain: z.enum(GRAINS).default('YEAR'),
});

/** A triangle from the book's cells, or else from its ledgers. */
export function triangle(book: Book, options: z.input<typeof triangleShape>): Triangle {
  return bookTriangle(book, checked(triangleShape, options, 'options'));
}

const selectionsShape = developmentShape.extend({ growth: growthShape.optional() });

/** Factors and ultimates. With `growth`, even an empty one, the link ratios are growth-free. */
export function development(
  book: Book,
  losses: Triangle,
  options: z.input<typeof selectionsShape> = {},
): Development {
  const { growth, ...selections } = checked(selectionsShape, options, 'options');
  const adjustment = growth && growthAdjustment(book, losses, growth);
  return develop(losses, selections, bookPriors(book, losses), adjustment);
}
