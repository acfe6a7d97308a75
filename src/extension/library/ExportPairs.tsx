import type { VNode } from 'preact';
import * as v from 'valibot';
import { languageSchema } from '../../core/text/language.ts';
import { t } from '../i18n.ts';
import type { CatalogueEntry } from '../storage/catalogue.ts';
import { exportFile } from '../storage/export-file.ts';
import { Form } from '../ui/Form.tsx';
import { Status } from '../ui/Status.tsx';
import { Task } from '../ui/task.ts';
import { download } from './download.ts';
import { siteGroupOf } from './Pairs.tsx';
import { Select } from './Select.tsx';
import { address } from './state.ts';

const FORMATS = ['tmx', 'xlsx', 'tsv', 'html'] as const;
const SEGMENTS = ['paragraph', 'sentence'] as const;

const exporting = new Task<void>();

const isIn = (scope: string, entry: CatalogueEntry): boolean =>
  ['all', `site:${siteGroupOf(entry)}`, `article:${entry.id}`].includes(scope);

function exportPairs(field: (name: string) => string, articles: CatalogueEntry[]): Promise<void> {
  const ids = articles.filter((entry) => isIn(field('scope'), entry)).map(({ id }) => id);
  const format = v.parse(v.picklist(FORMATS), field('format'));
  const layout = {
    segments: v.parse(v.picklist(SEGMENTS), field('segments')),
    source: v.parse(languageSchema, field('source')),
  };
  return exporting.run(
    async ({ signal }) =>
      download(await exportFile(ids.reverse(), format, layout, signal), 'taiyaku', format),
    'writing',
  );
}

export function ExportPairs({ articles }: { articles: CatalogueEntry[] }): VNode {
  const asked = new URLSearchParams(address.value.split('?')[1]).get('scope') ?? 'all';
  const scopes: [string, string][] = [
    ['all', t('everything')],
    ...articles
      .filter(({ id }) => asked === `article:${id}`)
      .map(({ titles }): [string, string] => [asked, titles.ja || titles.en]),
    ...[...new Set(articles.map(siteGroupOf))].map((site): [string, string] => [
      `site:${site}`,
      site || t('otherSources'),
    ]),
  ];
  return (
    <>
      <Form class="options" onSubmit={(field) => exportPairs(field, articles)}>
        <Select name="scope" label={t('exportScope')} options={scopes} chosen={asked} />
        <Select
          name="format"
          label={t('format')}
          options={FORMATS.map((format) => [format, t(`format_${format}`)])}
        />
        <Select
          name="segments"
          label={t('segments')}
          options={SEGMENTS.map((each) => [each, t(`segments_${each}`)])}
        />
        <Select
          name="source"
          label={t('direction')}
          options={[
            ['en', t('englishFirst')],
            ['ja', t('japaneseFirst')],
          ]}
        />
        <button type="submit" disabled={!articles.length}>
          {t('exportPairs')}
        </button>
      </Form>
      <Status task={exporting} />
    </>
  );
}
