import type { VNode } from 'preact';
import { writeOmegaT } from '../../core/formats/omegat.ts';
import { writeTbx } from '../../core/formats/tbx.ts';
import type { GlossaryEntry } from '../../core/lexicon/user-words.ts';
import { isSample } from '../../core/memory/sample.ts';
import { t } from '../i18n.ts';
import { Form } from '../ui/Form.tsx';
import { Backup } from './Backup.tsx';
import { download } from './download.ts';
import { ExportPairs } from './ExportPairs.tsx';
import { Importer } from './Importer.tsx';
import { Select } from './Select.tsx';
import type { Holdings } from './state.ts';

function exportGlossary(format: string, glossary: GlossaryEntry[]): void {
  if (format === 'tbx') download(new Blob([writeTbx(glossary)]), 'glossary', 'tbx');
  else download(new Blob([writeOmegaT(glossary, format === 'ja' ? 'ja' : 'en')]), 'glossary', 'txt');
}

export function Exchange({ articles, glossary, backup }: Holdings): VNode {
  const glossaryFormats: [string, string][] = [
    ['en', t('omegaT', t('englishFirst'))],
    ['ja', t('omegaT', t('japaneseFirst'))],
    ['tbx', t('format_tbx')],
  ];
  return (
    <>
      <section class="flow box">
        <h2>{t('importTitle')}</h2>
        <p class="lead">{t('importLead')}</p>
        <Importer label={t('importFile')} />
      </section>
      <section class="flow box">
        <h2>{t('export')}</h2>
        <p class="lead">{t('exportLead')}</p>
        <ExportPairs articles={articles.filter((entry) => !isSample(entry))} />
        <Form class="options" onSubmit={(field) => exportGlossary(field('format'), glossary)}>
          <Select name="format" label={t('glossaryFormat')} options={glossaryFormats} />
          <button type="submit" disabled={!glossary.length}>
            {t('exportGlossary')}
          </button>
        </Form>
      </section>
      <section class="flow box">
        <h2>{t('backupTitle')}</h2>
        <p class="lead">{t('backupLead')}</p>
        <Backup status={backup} />
      </section>
    </>
  );
}
