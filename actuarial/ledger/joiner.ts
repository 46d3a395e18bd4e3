/** Puts the parts of a column end to end, as they come. */
export interface Joiner<Part, Whole> {
  /** `start` is the count of records before the part. */
  add(part: Part, start: number): void;
  whole(): Whole;
}
