import type { Session } from '../session';

export const serveReport: (session: Session) => void = () => undefined;
