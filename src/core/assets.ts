/** Reads a compiled data file by name: from disk in a terminal, from the package in a browser. */
export type Assets = (name: string) => Promise<Uint8Array>;

/** Loads on first use and once for each source of assets. A load that failed is tried again. */
export function lazyAsset<T>(load: (assets: Assets) => Promise<T>): (assets: Assets) => Promise<T> {
  const loaded = new WeakMap<Assets, Promise<T>>();
  return (assets) => {
    let value = loaded.get(assets);
    if (!value) {
      value = load(assets);
      loaded.set(assets, value);
      value.catch(() => loaded.delete(assets));
    }
    return value;
  };
}
