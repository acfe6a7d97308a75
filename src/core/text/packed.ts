const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int16Array, Int32Array, Float32Array };
const ALIGNMENT = 4;

type ArrayType = keyof typeof ARRAY_TYPES;
export type FlatArray = Uint8Array | Uint16Array | Uint32Array | Int16Array | Int32Array | Float32Array;
export type FlatArrays = Record<string, FlatArray>;
type Header = [name: string, type: ArrayType, length: number][];

const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** Lays named arrays end to end in one file, behind a header that lists them. */
export function pack(arrays: FlatArrays): Uint8Array {
  const entries = Object.entries(arrays);
  const header = new TextEncoder().encode(
    JSON.stringify(entries.map(([name, array]) => [name, array[Symbol.toStringTag], array.length])),
  );
  let offset = aligned(4 + header.length);
  const bytes = new Uint8Array(entries.reduce((size, [, array]) => size + aligned(array.byteLength), offset));
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, 4);
  for (const [, array] of entries) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += aligned(array.byteLength);
  }
  return bytes;
}

/** The arrays of a packed file, as views on its bytes: nothing is parsed or copied. */
export class Packed {
  private readonly arrays = new Map<string, FlatArray>();

  constructor(file: Uint8Array) {
    const bytes = file.byteOffset % ALIGNMENT ? new Uint8Array(file) : file;
    const headerLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
    const header: Header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, 4 + headerLength)));
    let offset = bytes.byteOffset + aligned(4 + headerLength);
    for (const [name, type, length] of header) {
      const array = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, offset, length);
      this.arrays.set(name, array);
      offset += aligned(array.byteLength);
    }
  }

  get<T extends FlatArray = FlatArray>(name: string): T {
    const array = this.arrays.get(name);
    if (!array) throw new Error(`The data file has no array "${name}". Run "npm run build".`);
    return array as T;
  }
}
