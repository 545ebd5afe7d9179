import type { Session } from '../session';
import { serveChannels } from './channels';
import { serveCompletion } from './completion';
import { serveCriteria } from './criteria';
import { serveHints } from './hints';
import { serveHover } from './hover';
import { serveInterview } from './interview';
import { serveNavigation } from './navigation';
import { serveQuickFixes } from './quick-fixes';

const FEATURES = [
  serveHover,
  serveCompletion,
  serveQuickFixes,
  serveHints,
  serveChannels,
  serveNavigation,
  serveInterview,
  serveCriteria,
];

/** All that helps an engineer to write the file. */
export function serveAuthoring(session: Session): void {
  for (const serve of FEATURES) serve(session);
}
