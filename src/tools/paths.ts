import { fileURLToPath } from 'node:url';

/** A path under the project's root. */
export const projectPath = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
