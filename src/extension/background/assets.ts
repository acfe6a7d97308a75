import browser from 'webextension-polyfill';
import type { Assets } from '../../core/assets.ts';
import type { Library } from '../../core/memory/library.ts';
import { storedLibrary } from '../storage/stored-library.ts';
import { readCopy } from './data-copies.ts';

export async function packagedFile(path: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(browser.runtime.getURL(path))).arrayBuffer());
}

export const packagedAssets: Assets = async (name) => (await readCopy(name)) ?? packagedFile(`data/${name}`);

export const openLibrary = async (): Promise<Library> => ({
  assets: packagedAssets,
  ...(await storedLibrary()),
});
