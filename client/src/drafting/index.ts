import { addCommand, type Extension } from '../extension-context';
import { importSites } from './import-sites';
import { newApplication } from './new-application';
import { startFromRegister } from './start-from-register';

export function activateDrafting(extension: Extension): void {
  addCommand(extension, 'newApplication', () => newApplication(extension));
  addCommand(extension, 'importSites', (passed?: unknown) => importSites(extension, extension.pages, passed));
  addCommand(extension, 'startFromRegister', () => startFromRegister(extension));
}
