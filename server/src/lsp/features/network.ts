import type { Session } from '../session';

export const serveNetwork: (session: Session) => void = () => undefined;
