import { t } from '../i18n.ts';
import { mount } from '../ui/mount.tsx';
import { LibraryPage } from './LibraryPage.tsx';
import { watchLibrary } from './state.ts';
import './library.css';

watchLibrary();
mount(<LibraryPage />, `${t('library')} – ${t('name')}`);
void navigator.storage.persist();
