import { pack } from '../../core/text/packed.ts';
import { readEntries } from '../tables.ts';
import { buildEnglishModel } from './build-english-model.ts';

export const compile = (): Uint8Array => pack(buildEnglishModel(readEntries('words'), readEntries('names')));
