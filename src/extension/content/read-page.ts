// The functions in this folder are injected into a page one at a time, so none may use anything outside itself.

export interface LivePage {
  url: string;
  contentType: string;
  html: string;
  /** Whether the address's fragment is the name of an element. */
  namesPlace: boolean;
  loadedAt: number;
}

/** The page as it stands now. One that is too long is cut just past the limit, to be refused. */
export function readLivePage(mostCharacters: number): LivePage {
  const html = document.documentElement?.outerHTML.slice(0, mostCharacters + 1) ?? '';
  const names = [location.hash.slice(1)];
  try {
    names.push(decodeURIComponent(location.hash.slice(1)));
  } catch {
    // It is not escaped text.
  }
  // GitHub and its like prefix the ids of what users wrote.
  const namesPlace = [...names, `user-content-${names.at(-1)}`].some(
    (name) =>
      /^(?:top|!?\/?)$/i.test(name) ||
      document.getElementById(name) ||
      document.getElementsByName(name).length,
  );
  return {
    url: location.href,
    contentType: document.contentType,
    html,
    namesPlace,
    loadedAt: performance.timeOrigin,
  };
}
