export interface PageResponse {
  url: string;
  status: number;
  headers: [string, string][];
  base64: string;
}

/** Fetches from the page's own origin, without cookies. A redirect to any other origin is not followed, and gives 'left'. */
export async function fetchInPage(
  url: string,
  mostBytes: number,
  timeout: number,
): Promise<PageResponse | 'left' | null> {
  const CHARACTERS_PER_CALL = 8192;
  const signal = AbortSignal.timeout(timeout);
  const init: RequestInit = { mode: 'same-origin', credentials: 'omit', cache: 'no-store', signal };
  try {
    const response = await fetch(url, init);
    const reader = response.body?.getReader();
    let binary = '';
    while (reader && binary.length <= mostBytes) {
      const { value } = await reader.read();
      if (!value) break;
      for (let at = 0; at < value.length; at += CHARACTERS_PER_CALL) {
        binary += String.fromCharCode(...value.subarray(at, at + CHARACTERS_PER_CALL));
      }
    }
    await reader?.cancel();
    return {
      url: response.url,
      status: response.status,
      headers: [...response.headers],
      base64: btoa(binary),
    };
  } catch {
    const first = await fetch(url, { ...init, method: 'HEAD', redirect: 'manual' }).catch(() => undefined);
    return first?.type === 'opaqueredirect' ? 'left' : null;
  }
}
