import { pack } from '../../core/text/packed.ts';
import { buildEnglishModel } from '../english/build-english-model.ts';
import { readEntries } from '../tables.ts';

export const compile = (): Uint8Array => pack(buildEnglishModel(readEntries('words'), readEntries('names')));
