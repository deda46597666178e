/** Zip archives: the jars of plug-ins, and models that are saved with their pictures. */
import type { URI } from '@emfkit/common-util';
import { IOError } from '@emfkit/ecore';
import { unzipSync } from 'fflate';
import { gzip } from 'pako';

/** How many bytes are unpacked from one archive at a time. */
const MAX_UNPACKED = 200_000_000;

/** Unpacks the entries that are wanted. Throws an `IOError` if the archive is damaged, or they are too large. */
export function unpack(uri: URI, archive: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array> {
  let [entries, size] = [0, 0];
  try {
    const files = unzipSync(archive, {
      filter({ name, originalSize }) {
        // Each entry takes at least 46 bytes of the directory. A higher count is false, and would only waste time.
        if (++entries * 46 > archive.length) throw new Error('it lists more entries than it can hold');
        if (!isWanted(name)) return false;
        if ((size += originalSize) <= MAX_UNPACKED) return true;
        throw new IOError(
          'tooLarge',
          uri,
          `With ${name}, more than ${MAX_UNPACKED} bytes of the archive would be unpacked.`,
        );
      },
    });
    return new Map(Object.entries(files));
  } catch (error) {
    if (error instanceof IOError) throw error;
    throw new IOError('failed', uri, `The archive is damaged: ${(error as Error).message}.`, { cause: error });
  }
}

const DIRECTORY_END = 0x06054b50;
const DESCRIPTOR = 0x08074b50;

/**
 * A copy of an archive with new content in one entry. All other bytes stay the same, dates included, and the content is
 * compressed as Java does it. So the old content reproduces the old archive, which rewriting it with a library would
 * not.
 */
export function withEntry(uri: URI, archive: Uint8Array, name: string, content: Uint8Array): Uint8Array {
  const old = viewOf(archive);
  let end = archive.length - 22;
  while (old.getUint32(end, true) !== DIRECTORY_END) end--;
  const directory = old.getUint32(end + 16, true);
  if (directory === 0xffffffff) throw new IOError('tooLarge', uri, 'An archive in the Zip64 format cannot be written.');
  const lengthAt = (at: number): number => old.getUint16(at, true);
  const records: number[] = [];
  for (
    let at = directory;
    records.length < lengthAt(end + 10);
    at += 46 + lengthAt(at + 28) + lengthAt(at + 30) + lengthAt(at + 32)
  )
    records.push(at);
  const nameAt = (at: number): string =>
    new TextDecoder().decode(archive.subarray(at + 46, at + 46 + lengthAt(at + 28)));
  const record = records.findLast((at) => nameAt(at) === name) as number;
  const header = old.getUint32(record + 42, true);
  const start = header + 30 + lengthAt(header + 26) + lengthAt(header + 28);
  const oldSize = old.getUint32(record + 20, true);

  // A gzip file is a 10-byte header, the compressed bytes, and then their checksum.
  const zipped = gzip(content, { legacyHash: true });
  const packed = lengthAt(record + 10) === 0 ? content : zipped.subarray(10, -8);
  const growth = packed.length - oldSize;
  const bytes = new Uint8Array(archive.length + growth);
  bytes.set(archive.subarray(0, start));
  bytes.set(packed, start);
  bytes.set(archive.subarray(start + oldSize), start + packed.length);

  const view = viewOf(bytes);
  const after = start + packed.length;
  const hasDescriptor = (lengthAt(header + 6) & 8) !== 0;
  const local = !hasDescriptor ? header + 14 : view.getUint32(after, true) === DESCRIPTOR ? after + 4 : after;
  for (const at of [local, record + growth + 16]) {
    bytes.set(zipped.subarray(-8, -4), at);
    view.setUint32(at + 4, packed.length, true);
    view.setUint32(at + 8, content.length, true);
  }
  for (const at of [...records.map((each) => each + 42), end + 16]) {
    if (old.getUint32(at, true) > header) view.setUint32(at + growth, old.getUint32(at, true) + growth, true);
  }
  return bytes;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
