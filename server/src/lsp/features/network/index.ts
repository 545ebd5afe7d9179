import { servePending } from './pending';
import type { Session } from '../../session';
import { serveRequests } from './requests';
import { serveWhatChanged } from './what-changed';

/** Work on whole networks, and across the workspace's applications. */
export function serveNetwork(session: Session): void {
  serveWhatChanged(session, servePending(session));
  serveRequests(session);
}
