import type { Extension } from '../extension-context';

export const activateRegister: (extension: Extension) => void = () => undefined;
