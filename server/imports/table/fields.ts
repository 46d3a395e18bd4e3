const [LINE_END, QUOTE] = [10, 34];
/** Fields are read several bytes at a time, so a reading may run past the last. */
const SLACK_BYTES = 32;

/**
 * Where the fields of a block of rows are among its bytes. Making a string of each is most of what
 * a parser costs, and a ledger's dates, amounts, levels and ids can be read without one.
 */
export class Fields {
  /** The block as UTF-8. */
  bytes = Buffer.alloc(0);
  words = new DataView(this.bytes.buffer);
  /** Row after row: field f is `bytes[starts[f]]` up to `bytes[ends[f]]`, inside any quotes. */
  starts = new Int32Array();
  ends = new Int32Array();
  /** The fields of each row. */
  width = 0;
  rowCount = 0;
  /** The block's text, if each character of it is one byte. */
  #ascii: string | undefined;

  /**
   * Finds the fields of a text's whole rows, in place of the last text's. False where papaparse
   * must: if the rows differ in width, or a quoted field holds a quotation mark or a line end.
   */
  find(text: string, delimiter: string): boolean {
    if (!/^[^"\n\x80-\uffff]$/.test(delimiter)) return false;
    // UTF-8 takes at most three bytes for each of a string's code units.
    if (3 * text.length + SLACK_BYTES > this.bytes.length) this.#reserve(4 * text.length);
    const size = this.bytes.write(text);
    this.#ascii = size === text.length ? text : undefined;
    const end = this.bytes.subarray(0, size).lastIndexOf(LINE_END) + 1;
    return end > 0 && this.#split(end, delimiter.charCodeAt(0));
  }

  text(field: number): string {
    const start = this.starts[field]!;
    const end = this.ends[field]!;
    return this.#ascii?.slice(start, end) ?? this.bytes.toString('utf8', start, end);
  }

  #split(size: number, delimiter: number): boolean {
    const { bytes, words, starts, ends } = this;
    let count = 0;
    let width = 0;
    let rowCount = 0;
    for (let at = 0; at < size; at++) {
      if (bytes[at] === QUOTE) {
        starts[count] = ++at;
        at = ends[count++] = endOfField(words, at, QUOTE);
        if (bytes[at++] !== QUOTE) return false;
      } else {
        starts[count] = at;
        at = ends[count++] = endOfField(words, at, delimiter);
      }

      if (bytes[at] === delimiter) continue;
      width ||= count;
      if (bytes[at] !== LINE_END || count !== ++rowCount * width) return false;
    }
    this.width = width;
    this.rowCount = rowCount;
    return true;
  }

  #reserve(size: number): void {
    this.bytes = Buffer.alloc(size + SLACK_BYTES);
    this.words = new DataView(this.bytes.buffer);
    [this.starts, this.ends] = [new Int32Array(size), new Int32Array(size)];
  }
}

const EACH_BYTE = 0x01010101;

/** The first `mark` or line end from a position on, looked for in four bytes at once. */
function endOfField(words: DataView, at: number, mark: number): number {
  for (; ; at += 4) {
    const word = words.getInt32(at, true);
    const found =
      zeroBytes(word ^ Math.imul(mark, EACH_BYTE)) | zeroBytes(word ^ (LINE_END * EACH_BYTE));
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
}

/** Its lowest bit is the top one of the first byte that is 0. From Warren, Hacker's Delight, 6-1. */
function zeroBytes(word: number): number {
  return (word - EACH_BYTE) & ~word & 0x80808080;
}
