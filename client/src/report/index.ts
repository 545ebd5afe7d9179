import type { Extension } from '../extension-context';

export const activateReport: (extension: Extension) => void = () => undefined;
