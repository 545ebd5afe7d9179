import type { Session } from '../../session';
import { servePending } from './pending';

export function serveNetwork(session: Session): void {
  servePending(session);
}
