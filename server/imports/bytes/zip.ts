import { inflateRawSync } from 'node:zlib';
import { limitExceeded } from '../../../actuarial/failure.ts';
import { IMPORT_LIMITS, inMegabytes } from '../limits.ts';

// Offsets are those of PKWARE's APPNOTE.TXT, section 4.3.
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DEFLATED = 8;
/** Stands in for a size that only a Zip64 field holds. */
const SIZE_ELSEWHERE = 0xffffffff;

interface Entry {
  readonly deflated: boolean;
  readonly statedBytes: number;
  /** From the entry's data to the end of the archive: a deflate stream knows where it ends. */
  readonly data: Buffer;
}

/**
 * Refuses a workbook that unpacks to too much, before a parser holds it all. The stated sizes give
 * a quick answer, but may be false, so the parts are then measured. Throws on a damaged archive.
 */
export function requireUnpackedWithinLimit(name: string, archive: Buffer): void {
  const limit = IMPORT_LIMITS.unpackedBytes;
  const tooLarge = limitExceeded(
    `${name} unpacks to more than the limit of ${inMegabytes(limit)} for a workbook: save its sheets as CSV`,
  );

  const entries = entriesOf(archive);
  if (entries.reduce((total, entry) => total + entry.statedBytes, 0) > limit) throw tooLarge;

  let room = limit;
  for (const entry of entries) {
    room -= unpackedBytes(entry, room);
    if (room <= 0) throw tooLarge;
  }
}

function unpackedBytes({ deflated, statedBytes, data }: Entry, most: number): number {
  if (!deflated) return statedBytes;
  try {
    return inflateRawSync(data, { maxOutputLength: most }).length;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return Infinity;
    throw error;
  }
}

function entriesOf(archive: Buffer): Entry[] {
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error('The archive has no directory');

  let at = archive.readUInt32LE(end + 16);
  return Array.from({ length: archive.readUInt16LE(end + 8) }, () => {
    const deflated = archive.readUInt16LE(at + 10) === DEFLATED;
    const stated = archive.readUInt32LE(at + 24);
    const header = archive.readUInt32LE(at + 42);
    const start =
      header + 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
    at +=
      46 +
      archive.readUInt16LE(at + 28) +
      archive.readUInt16LE(at + 30) +
      archive.readUInt16LE(at + 32);
    return {
      deflated,
      statedBytes: stated === SIZE_ELSEWHERE ? 0 : stated,
      data: archive.subarray(start),
    };
  });
}
