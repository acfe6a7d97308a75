import { failureMaker } from '../failure.ts';

export const PAGE_MESSAGES = {
  pageTooLarge: '$1 is larger than $2 MB. Use a version that is split into chapters.',
  pageTooDeep: '$1 nests its elements more than $2 deep. Save its text as a .txt file and use that.',
  tooManyParagraphs: '$1 has more than $2 paragraphs. Use a version that is split into chapters.',
  paragraphTooLong: '$1 has a paragraph of more than $2 characters. Use a version that has paragraph breaks.',
  pageIsPdf: '$1 is a PDF, which cannot be aligned. Use the HTML version of the article.',
  pageNotText: '$1 is not a web page or a text file. Use the address of the article itself.',
  pageEmpty: '$1 has no text. If scripts draw the article, open it in a tab and align it from there.',
  pageOtherLanguage: '$1 is in neither English nor Japanese. Choose its English or Japanese version.',
};

export const pageFailure = failureMaker(PAGE_MESSAGES);
