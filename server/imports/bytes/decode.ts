import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Findings } from '../findings.ts';

/** Turns blocks of bytes into text. A character may straddle two blocks. */
interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

export function decoderFor(start: Buffer, given: string | undefined, findings: Findings): Decoder {
  const encoding = given ?? utf16Of(start);
  if (encoding === undefined) return utf8OrWindows1252(findings);
  if (iconv.encodingExists(encoding)) return iconv.getDecoder(encoding);
  throw findings.fatal({}, `${given} is not a known character set`, 'encoding');
}

/** By the byte-order mark or, without one, by the zero byte of each Latin character. */
function utf16Of(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';

  const sample = start.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 3;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/**
 * Chooses for each run of bytes past ASCII, not once for the file. That needs no first pass, and
 * it reads a file that was joined from extracts of both kinds.
 */
function utf8OrWindows1252(findings: Findings): Decoder {
  let held = Buffer.alloc(0);

  function decode(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (isUtf8(bytes)) return bytes.toString('utf8');
    const finding = 'Text that is not UTF-8 was read as Windows-1252.';
    findings.guess('ENCODING', finding, 'encoding', 'windows-1252');
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
      const run = Buffer.from(text, 'latin1');
      return isUtf8(run) ? run.toString('utf8') : iconv.decode(run, 'windows-1252');
    });
  }

  return {
    write(block) {
      const bytes = held.length > 0 ? Buffer.concat([held, block]) : block;
      const end = bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
      held = Buffer.from(bytes.subarray(end));
      return decode(bytes.subarray(0, end));
    },
    end: () => decode(held),
  };
}
