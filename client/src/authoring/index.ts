import type { Extension } from '../extension-context';

export const activateAuthoring: (extension: Extension) => void = () => undefined;
