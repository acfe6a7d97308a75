import { bothSides, type Sides } from '../text/language.ts';
import { articleId } from './article.ts';

/** Inside the extension's package. */
export const SAMPLE_URLS: Sides<string> = bothSides((side) => `sample/${side}/sea-wall.html`);
export const SAMPLE_ID = articleId(SAMPLE_URLS);
/** It is stored with the sample's passages, so it serves both languages of the interface. */
export const SAMPLE_LABEL = 'Sample・見本';

export const isSample = ({ id }: { id: string }): boolean => id === SAMPLE_ID;
