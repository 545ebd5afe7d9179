import { addCommand, targetApplication, type Extension } from '../extension-context';
import { newFromTemplate } from './from-template';
import { importSites } from './import-sites';
import { addTransmitter, newApplication } from './new-application';
import { startFromRegister } from './start-from-register';

export function activateDrafting(extension: Extension): void {
  addCommand(extension, 'newApplication', () => newApplication(extension));
  addCommand(extension, 'newFromTemplate', () => newFromTemplate(extension));
  addCommand(extension, 'addTransmitter', (passed?: unknown) => addTransmitter(extension, targetApplication(passed)));
  addCommand(extension, 'importSites', (passed?: unknown) => importSites(extension, extension.pages, passed));
  addCommand(extension, 'startFromRegister', () => startFromRegister(extension));
}
