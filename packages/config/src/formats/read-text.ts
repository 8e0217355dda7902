// The one place where a file's bytes become text.
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { MAX_BYTES } from '../limits.js';
import { Unreadable } from '../problems.js';

/** The file's text, with `\n` for each line end and no byte-order mark. Undefined for an absent, optional file. */
export function readText(file: string, optional: boolean): string | undefined {
  const bytes = access(file, optional, () => readBytes(file));
  // Joining files leaves a mark at the start of each.
  return (
    bytes &&
    toText(bytes)
      .replace(/\r\n?/g, '\n')
      .replace(/^\uFEFF+/gm, '')
  );
}

/** The text of a file that holds one value: all of it, less a byte-order mark and one final line end. */
export function readValue(file: string): string {
  return toText(access(file, undefined, () => readBytes(file)) as Buffer).replace(/^\uFEFF|\r?\n$/g, '');
}

/** Runs `read`, and explains its failure without the path. `optional` is undefined where there is no such option. */
export function access<T>(path: string, optional: boolean | undefined, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT' && code !== 'ENOTDIR') throw new Unreadable(`cannot be read (${code})`);
    if (optional) return undefined;
    const where = isAbsolute(path) ? '' : ` in ${process.cwd()}`;
    throw new Unreadable(
      `does not exist${where}${optional === false ? '. Create it, or pass { optional: true }' : ''}`,
    );
  }
}

function readBytes(file: string): Buffer {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Unreadable(stats.isDirectory() ? 'is a directory' : 'is not a regular file');
  if (stats.size > MAX_BYTES) throw new Unreadable(`is larger than the limit of ${MAX_BYTES / 2 ** 20} MiB`);
  return readFileSync(file);
}

function toText(bytes: Buffer): string {
  const text = decode(bytes);
  if (text.includes('\0')) {
    const message = 'has NUL characters: it is binary, UTF-32 or a mix of encodings. Save it as UTF-8';
    throw new Unreadable(message, lineAt(text, text.indexOf('\0')));
  }
  return text;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // With no mark, UTF-16 shows in the zero half of the first character, which is ASCII in all our formats.
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (isLittleEndian || isBigEndian) {
    try {
      return new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes);
    } catch {
      throw new Unreadable('starts as UTF-16, but is cut short or mixes encodings. Save it as UTF-8');
    }
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new Unreadable('is not UTF-8. It may be in a legacy code page such as Windows-1252. Save it as UTF-8', line);
}
