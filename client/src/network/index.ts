import type { Extension } from '../extension-context';

export const activateNetwork: (extension: Extension) => void = () => undefined;
