import { projectPath } from '../scripts/paths.ts';

export const CORPUS_OPTION = { type: 'string', default: projectPath('../shared/corpus') } as const;
