// Time and memory at 3,000 paragraphs a side, against 300.
import { terminalContext } from '../../src/cli/job-context.ts';
import { alignPages } from '../../src/core/jobs/align-pages.ts';
import { generatedPairs, sourcesOf } from '../unit/align/generated.ts';
import { reportGrowth } from './growth.ts';

/** Which of the pairs the Japanese page translates, by their place from 0 to 1. */
const SHAPES = {
  whole: () => true,
  excerpt: (place) => place >= 0.6 && place < 0.7,
  'long gap': (place) => place < 0.25 || place >= 0.75,
};

for (const [name, isTranslated] of Object.entries(SHAPES)) {
  await reportGrowth(`paragraphs (${name})`, 300, (count) => {
    const pairs = generatedPairs(count);
    const translated = pairs.filter((_, place) => isTranslated(place / count));
    const sources = sourcesOf(
      pairs.map(({ en }) => en),
      translated.map(({ ja }) => ja),
    );
    return () => alignPages(sources, { ...terminalContext(), onStage: () => {} }, { siblings: false });
  });
}
