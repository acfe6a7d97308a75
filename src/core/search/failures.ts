import { failureMaker } from '../failure.ts';

export const SEARCH_MESSAGES = {
  emptyQuery: 'There is nothing to search for. Type a few words, in English or Japanese.',
  queryTooLong:
    'That is $1 characters long, and a search can have at most $2. Keep the words that matter most.',
};

export const searchFailure = failureMaker(SEARCH_MESSAGES);
