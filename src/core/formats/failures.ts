import { failureMaker } from '../failure.ts';

export const FORMAT_FAILURES = {
  emptyFile: '$1 has nothing in it. Choose another file.',
  fileTooLarge: '$1 is larger than the limit of $2 MB for this kind of file. Split it, and import the parts.',
  tooManyTerms:
    'This glossary has more than $1 terms. Shorten it, or import it as a dictionary in the Eijiro format.',
  lineTooLong: 'Line $1 is longer than $2 characters. Check that this is the right file.',
  binaryFile: '$1 is not a text file. Unpack it, or save it from the spreadsheet as CSV.',
  badEncoding: 'Line $1 is not valid $2, the encoding of the rest of the file. Save the file again as UTF-8.',
  brokenXml: 'Line $1 is not well-formed XML: $2 Mend it, or export the file again.',
  unknownXml:
    'This XML file begins with <$1>, so it is neither TMX nor TBX. Export it in one of those formats.',
  noLanguagePair: 'This file has no English-Japanese units. Its languages are: $1.',
  noUnits: 'This file has no units in it. Export it again with some.',
  brokenQuote: 'Line $1 has a quotation mark that is not closed. Mend it, and try again.',
  noColumns: 'No English and Japanese columns were found from line $1 on. Put the two side by side.',
  unevenRow: 'Line $1 has $2 fields where $3 were expected. Put quotes around text that holds the separator.',
  notAMemory: '$1 is a glossary or a dictionary. A memory is TMX, or TSV of document, English and Japanese.',
  brokenBackup: 'Line $1 of the backup is damaged. Use another copy of it.',
  truncatedBackup: 'The backup ends early, after line $1. Use a complete copy of it.',
  newerBackup: 'This backup has format version $1, from a newer Taiyaku. Update Taiyaku to open it.',
};

export const formatFailure = failureMaker(FORMAT_FAILURES);
