import type { Session } from '../session';
import { serveChannels } from './channels';
import { serveCompletion } from './completion';
import { serveHints } from './hints';
import { serveHover } from './hover';
import { serveNavigation } from './navigation';
import { serveQuickFixes } from './quick-fixes';

/** All that helps an engineer to write the file. */
export function serveAuthoring(session: Session): void {
  for (const serve of [serveHover, serveCompletion, serveQuickFixes, serveHints, serveChannels, serveNavigation])
    serve(session);
}
