import { failureMaker } from '../failure.ts';

export const ALIGN_MESSAGES = {
  staleEdit: 'That pair or paragraph is no longer there. Reopen the article and try again.',
  linkNeedsBothSides: 'A pair needs both languages. Choose at least one paragraph on each side.',
  nothingToMerge: 'This is the last pair. Merge from the pair above it instead.',
  nothingToSplit: 'This pair has one paragraph on each side, so it cannot be split. Reject it instead.',
  nothingToUndo: 'This article has no corrections to undo.',
};

export const alignFailure = failureMaker(ALIGN_MESSAGES);
