import { detectEncoding } from '../text/decode.ts';
import { formatFailure } from './failures.ts';
import { MOST_LINE_CHARACTERS } from './limits.ts';

const CHUNK_BYTES = 256 * 1024;
const ESCAPE = 0x1b;
const LINE_END = /\r\n?|\n/;

export interface Line {
  text: string;
  number: number;
}

/** Told the share of the file that has been read. */
export type OnRead = (share: number) => void;

const bytesOf = async (file: Blob, start: number, length: number): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(start, start + length).arrayBuffer());

const countLineEnds = (text: string): number => text.split(LINE_END).length - 1;

/** A file may begin with any amount of ASCII, which says nothing about its encoding. */
async function encodingOf(file: Blob): Promise<string> {
  const head = new TextDecoder().decode(await bytesOf(file, 0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    const bytes = await bytesOf(file, start, CHUNK_BYTES);
    if (bytes.some((byte) => byte > 0x7f || byte === 0 || byte === ESCAPE)) {
      return detectEncoding(await bytesOf(file, start, 2 * CHUNK_BYTES), declared);
    }
  }
  return 'utf-8';
}

/** The first characters of a file, read leniently, to tell its format by. */
export async function headOf(file: Blob): Promise<string> {
  return new TextDecoder(await encodingOf(file)).decode(await bytesOf(file, 0, 16 * 1024), { stream: true });
}

/** A file's text, piece by piece. Bytes that are not text are an error, so that nothing garbled is stored. */
export async function* textChunks(file: Blob, onRead?: OnRead): AsyncGenerator<string> {
  const encoding = await encodingOf(file);
  const strict = new TextDecoder(encoding, { fatal: true });
  const lenient = new TextDecoder(encoding);
  let line = 1;
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    const bytes = await bytesOf(file, start, CHUNK_BYTES);
    const stream = start + CHUNK_BYTES < file.size;
    const text = lenient.decode(bytes, { stream });
    try {
      strict.decode(bytes, { stream });
    } catch {
      throw formatFailure('badEncoding', line + countLineEnds(text.split('\ufffd')[0] ?? ''), encoding);
    }
    line += countLineEnds(text);
    onRead?.((start + bytes.length) / file.size);
    yield text;
  }
}

/** The lines that are not blank, in batches, whatever ends them. */
export async function* lineBatches(chunks: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let number = 0;
  let unfinished = '';
  let afterReturn = false;
  const numbered = (texts: string[]): Line[] =>
    texts.map((text) => ({ text: text.trim(), number: ++number })).filter(({ text }) => text);
  for await (const chunk of chunks) {
    const texts = (afterReturn ? chunk.replace(/^\n/, '') : chunk).split(LINE_END);
    afterReturn = chunk.endsWith('\r');
    texts[0] = unfinished + texts[0];
    unfinished = texts.pop() ?? '';
    yield numbered(texts);
    if (unfinished.length > MOST_LINE_CHARACTERS)
      throw formatFailure('lineTooLong', number + 1, MOST_LINE_CHARACTERS);
  }
  yield numbered([unfinished]);
}
