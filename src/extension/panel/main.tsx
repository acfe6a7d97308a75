import { t } from '../i18n.ts';
import { onIntent } from '../intent.ts';
import { onChange } from '../storage/changes.ts';
import { ownWindow } from '../ui/ask.ts';
import { mount } from '../ui/mount.tsx';
import { alignTab, openArticle, openVersion, refreshArticle } from './align/state.ts';
import { lookUp, search } from './lookup/state.ts';
import { Panel } from './Panel.tsx';
import { isFullTab, isPrivate, loadSettings, params, view } from './state.ts';
import './panel.css';

function openFromAddress(): void {
  const [article, version, term, query] = ['article', 'version', 'term', 'query'].map((name) =>
    params.get(name),
  );
  if (article) void openArticle(article);
  else if (version) void openVersion(version);
  else if (term) void lookUp({ text: term });
  else if (query) void search(query);
  else if (params.get('view') === 'page') view.value = 'page';
}

async function start(): Promise<void> {
  const { id = 0, incognito } = await ownWindow;
  isPrivate.value = incognito;
  if (isFullTab) openFromAddress();
  else onIntent(id, (intent) => (intent.view === 'align' ? alignTab(intent.tabId, true) : lookUp(intent)));
  // A library that cannot be opened is reported by whichever view asks next.
  const refresh = (): void => void Promise.allSettled([loadSettings(), refreshArticle()]);
  onChange(refresh);
  refresh();
}

mount(<Panel />, t('name'));
void start();
