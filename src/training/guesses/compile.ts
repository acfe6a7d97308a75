import { packJudge } from '../model/judge.ts';
import { readWeights } from '../model/weights-file.ts';

export const compile = (): Uint8Array => packJudge(readWeights('guesses'));
