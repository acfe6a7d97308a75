import { failureMaker } from '../failure.ts';

export const TERM_MESSAGES = {
  emptyTerm: 'There is nothing to look up. Select or type a word or a phrase.',
  termTooLong: 'That is $1 characters long, and a term can have at most $2. Select a word or a phrase.',
};

export const termFailure = failureMaker(TERM_MESSAGES);
