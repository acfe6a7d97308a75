import type { GlossaryEntry } from '../lexicon/user-words.ts';
import type { Language } from '../text/language.ts';
import { collapseSpaces } from '../text/normalise.ts';
import type { ImportItem } from './import-item.ts';
import { LanguageCodes } from './language-codes.ts';
import { descendants, escapeMarkup, textIn, XML_DECLARATION, type XmlElement, xmlElements } from './xml.ts';

const NOT_TO_BE_USED = /^(?:deprecated|superseded)Term/;

/** Writes TBX 2, since OmegaT does not read TBX 3. */
export function writeTbx(entries: GlossaryEntry[]): string {
  const langSet = (language: Language, term: string): string =>
    `        <langSet xml:lang="${language}"><tig><term>${escapeMarkup(term)}</term></tig></langSet>\n`;
  const termEntries = entries.map(({ en, ja, note }) => {
    const noted = note && `        <note>${escapeMarkup(note)}</note>\n`;
    return `      <termEntry>\n${noted}${langSet('en', en)}${langSet('ja', ja)}      </termEntry>\n`;
  });
  return `${XML_DECLARATION}
<martif type="TBX" xml:lang="en">
  <martifHeader><fileDesc><sourceDesc><p>Taiyaku glossary</p></sourceDesc></fileDesc></martifHeader>
  <text>
    <body>
${termEntries.join('')}    </body>
  </text>
</martif>
`;
}

const plainText = (element: XmlElement): string => collapseSpaces(textIn(element));

function termsIn(section: XmlElement): string[] {
  return descendants(section, 'tig', 'ntig', 'termSec')
    .filter((group) => !descendants(group, 'termNote').some((note) => NOT_TO_BE_USED.test(plainText(note))))
    .flatMap((group) => descendants(group, 'term').map(plainText))
    .filter(Boolean);
}

function entriesOf(concept: XmlElement, codes: LanguageCodes): GlossaryEntry[] {
  const sections = descendants(concept, 'langSet', 'langSec');
  const termsOf = (language: Language): string[] =>
    sections.filter((section) => codes.languageOf(section) === language).flatMap(termsIn);
  const notes = descendants(concept, 'note', 'descrip').map((element) => textIn(element).trim());
  const note = [...new Set(notes)].filter(Boolean).join('\n');
  const japanese = termsOf('ja');
  return termsOf('en').flatMap((en) => japanese.map((ja) => ({ en, ja, note })));
}

/** Reads TBX 2 and TBX 3. */
export async function* readTbx(chunks: AsyncIterable<string>): AsyncGenerator<ImportItem> {
  const codes = new LanguageCodes();
  let found = false;
  for await (const concepts of xmlElements(chunks, ['termEntry', 'conceptEntry'])) {
    for (const concept of concepts) {
      const entries = entriesOf(concept, codes);
      found ||= entries.length > 0;
      yield entries.length
        ? { type: 'glossary', entries }
        : { type: 'skipped', line: concept.line, reason: 'otherLanguages' };
    }
  }
  if (!found) throw codes.nothingUsable();
}
