import { failureMaker } from '../failure.ts';

export const JOB_MESSAGES = {
  notWebAddress: '"$1" is not a web page. Use an address that begins with https:// or http://.',
  pageNotFound: '$1 was not found (HTTP $2). Check the address, or look for the article in a web archive.',
  pageForbidden: '$1 refused the request (HTTP $2). Open it in a tab, and align it from there.',
  serverBusy: '$1 asks for a pause. Try again in $2 seconds.',
  serverError: '$1 answered with an error (HTTP $2). Try again later.',
  timedOut: '$1 did not finish answering in $2 seconds. Try again later.',
  unreachable: '$1 could not be reached, or broke off. Check the address and your connection.',
  redirectLoop: '$1 redirects without end. Open it in a tab, and use the address where it arrives.',
  redirectHidden: '$1 redirects elsewhere. Open it in a tab, and use the address where it arrives.',
  leftOrigin: '$1 redirects to another site, $2. Use that address if it is the page you want.',
  privateAddress:
    'A page led to $1, a private address, which was not fetched. Enter it yourself if you trust it.',
  bothEnglish: 'Both pages are in English. Choose the Japanese version as the other page.',
  bothJapanese: 'Both pages are in Japanese. Choose the English version as the other page.',
  noCounterpart: 'No counterpart of $1 was found. Give the address of the other page yourself.',
  needsPermission: 'Taiyaku may not read $1 yet. Allow that site, and try again.',
  needsPermissionForFrame:
    'The article is in a frame from $1, which Taiyaku may not read yet. Allow that site.',
  needsPermissionToDraw: 'Scripts draw the page on $1, so it must be read in a tab. Allow that site.',
  needsSignIn:
    '$1 is behind a sign-in. Read it with the extension, or save it from your browser and give the file.',
  notSignedIn: '$1 still asks for a sign-in. Sign in to the site in a tab, and try again.',
  robotsDisallowed:
    'The robots.txt of the site forbids collecting $1. Open it in a tab, and align it from there.',
  pageLimit: 'The limit of $1 pages was reached with $2 still to visit. Collect again, or raise the limit.',
  notAligned: 'This article was imported or has no translation, so it has no alignment to correct.',
  unrelatedPages: 'The pages do not seem to translate each other. Check that both show the same article.',
};

export const jobFailure = failureMaker(JOB_MESSAGES);
