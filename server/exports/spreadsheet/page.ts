import type { Figure, Source } from '../../../actuarial/working/figure.ts';
import { formula } from '../../../actuarial/working/formula.ts';
import { text, type Cell, type Content, type Style } from './cell.ts';
import { withDatesInYears } from './dates.ts';
import type { Layout, Sheet } from './layout.ts';

/** Every column is as wide as the others, so that any table can stand under any other. */
export const PAGE_COLUMNS = 10;
const LABEL_COLUMNS = 3;

/** A row can be only so tall, so longer text goes on in the next. */
const PASSAGE = /\S.{0,1500}(?=\s|$)|\S.{0,1500}/gu;

export const SOURCES: Readonly<Record<Source, string>> = {
  COMPUTED: 'Computed',
  TYPED: 'Selected',
  FITTED: 'Fitted',
  DEFAULT: 'Default',
  DATA: "From the book's data",
};

/** Writes one sheet from the top down. */
export class Page {
  readonly layout: Layout;
  readonly #sheet: Sheet;

  constructor(layout: Layout, name: string, subtitle: string) {
    this.layout = layout;
    this.#sheet = layout.addSheet(name);
    this.row([text(name, 'TITLE', PAGE_COLUMNS)]);
    this.row([text(subtitle, 'SUBTITLE', PAGE_COLUMNS)]);
  }

  get name(): string {
    return this.#sheet.name;
  }

  row(cells: readonly Cell[]): void {
    this.layout.addRow(this.#sheet, cells);
  }

  /** Starts a section, which is printed on one page if it fits. */
  heading(words: string): void {
    this.row([]);
    this.row([text(words, 'HEADING', PAGE_COLUMNS)]);
  }

  prose(words: string, style: Style = 'PROSE'): void {
    for (const passage of words.match(PASSAGE) ?? [])
      this.row([text(passage, style, PAGE_COLUMNS)]);
  }

  remark(words: string): void {
    this.prose(words, 'REMARK');
  }

  /** One value, between its label and a remark. */
  line(label: string, content: Content, remark: string, isResult = false): void {
    const span = content.kind === 'TEXT' ? 2 : 1;
    this.row([
      text(label, isResult ? 'TOTAL_LABEL' : 'LABEL', LABEL_COLUMNS + 2 - span),
      { content, style: isResult ? 'TOTAL' : 'VALUE', span },
      text(remark, 'REMARK', PAGE_COLUMNS - LABEL_COLUMNS - 2),
    ]);
  }

  /** A figure on a line of its own, with its formula in words or its source. */
  figure(figure: Figure, isResult = false): void {
    this.line(figure.label, this.layout.show(figure), this.originOf(figure), isResult);
  }

  originOf(figure: Figure, inWords: typeof formula = formula): string {
    const home = this.layout.locate(figure);
    if (home) return home.sheet === this.name ? 'From above' : `From ${home.sheet}`;
    if (this.layout.dayOf(figure)) return "The summary's date, in years";
    const expression = figure.expression();
    if (expression === null) return SOURCES[figure.source];
    return `= ${inWords(withDatesInYears(expression, figure.unit))}`;
  }
}
