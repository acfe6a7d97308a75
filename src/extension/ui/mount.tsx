import { render, type VNode } from 'preact';
import { t } from '../i18n.ts';
import './base.css';
import './controls.css';

export function mount(app: VNode, title: string): void {
  document.documentElement.lang = t('language');
  document.title = title;
  render(app, document.body);
}
