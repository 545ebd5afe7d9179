import { summariseSites } from '../../drafting/site-list/add';
import type { SiteList } from '../../drafting/site-list/sites';
import { markdownText } from '../../text/markdown-text';
import { bullets, page, table, type Page } from './page';

export function sitesPage(listName: string, list: SiteList): Page {
  const rows = list.unread.map(({ row, name = '', problem }) => [String(row), name, problem]);
  return page(`Sites from ${listName}`, [
    markdownText(summariseSites(list, listName)),
    ...(rows.length > 0 ? ['## Rows left out', table(['Row', 'Name', 'Why'], rows)] : []),
    '## How the list was read',
    bullets(list.notes),
  ]);
}
