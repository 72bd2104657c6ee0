/**
 * The ZIP archive around a MuPAD notebook. fflate inflates the members. The directory is read here, since
 * fflate neither compares checksums nor stops at a member that is larger than it claims.
 */
import { Inflate, ZipPassThrough } from 'fflate';
import { MathError } from '../../number/errors.ts';

/** Each member by name, unpacked when it is asked for. */
export type Archive = ReadonlyMap<string, () => Uint8Array>;

interface Member {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const MOST_MEGABYTES = 100;
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
/** A slice of this size inflates to 16 MB at most. */
const SLICE_BYTES = 16_384;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

export function checkUnpackedSize(size: number): void {
  if (size > MOST_MEGABYTES * 1e6)
    throw new MathError(`It is too large: a notebook may unpack to ${MOST_MEGABYTES} MB at most.`);
}

export function openArchive(bytes: Uint8Array): Archive {
  const members = directoryOf(bytes);
  // A member counts each time that it is used, since one picture could be shown a million times.
  let unpacked = 0;
  checkUnpackedSize(members.reduce((sum, { size }) => sum + size, 0));
  const reader = (member: Member) => () => {
    unpacked += member.size;
    checkUnpackedSize(unpacked);
    return unpack(member);
  };
  return new Map(members.map((member) => [member.name, reader(member)]));
}

function directoryOf(bytes: Uint8Array): Member[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  try {
    let end = bytes.length - 22;
    while (long(end) !== END_OF_DIRECTORY) end--;
    let at = long(end + 16);
    return Array.from({ length: short(end + 10) }, () => {
      if (long(at) !== DIRECTORY_ENTRY) throw new RangeError();
      const header = long(at + 42);
      const start = header + 30 + short(header + 26) + short(header + 28);
      const member = {
        name: new TextDecoder()
          .decode(bytes.subarray(at + 46, at + 46 + short(at + 28)))
          .replaceAll('\\', '/'),
        isEncrypted: (short(at + 8) & 1) === 1,
        method: short(at + 10),
        checksum: long(at + 16),
        size: long(at + 24),
        packed: bytes.subarray(start, start + long(at + 20)),
      };
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
      return member;
    });
  } catch {
    throw new MathError('It is damaged: its archive is cut short, or its directory is broken.');
  }
}

function unpack({ name, isEncrypted, method, checksum, size, packed }: Member): Uint8Array {
  if (isEncrypted) throw new MathError('It is protected by a password.');
  if (method !== STORED && method !== DEFLATED)
    throw new MathError(`Its part ${name} is packed in a way that MuPAD never used.`);
  const bytes = method === STORED ? packed : inflate(packed, size);
  if (bytes?.length !== size || checksumOf(bytes) !== checksum)
    throw new MathError(`It is damaged: its part ${name} is not as it was saved.`);
  return bytes;
}

/** Undefined if the data is broken, or outgrows the size that was announced. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    }
    return bytes;
  } catch {
    return undefined;
  }
}

function checksumOf(bytes: Uint8Array): number {
  const summer = new ZipPassThrough('');
  summer.ondata = () => {};
  summer.push(bytes, true);
  return summer.crc >>> 0;
}
