import { failureMaker } from '../failure.ts';

export const WIKIPEDIA_MESSAGES = {
  wikipediaUnreachable: 'Wikipedia could not be reached. Check your connection, and try again.',
  wikipediaTimedOut: 'Wikipedia did not answer in time. Try again later.',
  wikipediaBusy: 'Wikipedia asks for a pause. Try again in $1 seconds.',
  wikipediaRefused: 'Wikipedia refused the search ($1). Try again later, or with a shorter term.',
  wikipediaUnreadable:
    "Wikipedia's answer could not be read. If this network has a sign-in page, sign in and try again.",
};

export const wikipediaFailure = failureMaker(WIKIPEDIA_MESSAGES);
