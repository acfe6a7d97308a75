import { failureMaker } from '../core/failure.ts';

export const cliFailure = failureMaker({
  usage: '$1',
  notBuilt: 'The data file $1 is missing. Run "npm run build".',
  noFile: 'There is no file $1. Check the path, or begin an address with https://.',
  notAFile: '$1 is a folder. Name a file inside it.',
  unreadable: '$1 could not be read: $2',
});
