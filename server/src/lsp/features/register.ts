import type { Session } from '../session';

export const serveRegister: (session: Session) => void = () => undefined;
