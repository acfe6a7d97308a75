// The functions in this folder are injected into a page one at a time, so none may use anything outside itself.

export interface LivePage {
  url: string;
  contentType: string;
  html: string;
}

/** The page as it stands now. One that is too long is cut just past the limit, to be refused. */
export function readLivePage(mostCharacters: number): LivePage {
  const html = document.documentElement?.outerHTML.slice(0, mostCharacters + 1) ?? '';
  return { url: location.href, contentType: document.contentType, html };
}
