import { addCommand, targetApplication, type Extension } from '../extension-context';
import { activateAssign } from './assign';
import { importSites } from './import-sites';
import { lookUpPlace } from './look-up-place';
import { Pages } from './pages';
import { startFromRegister } from './start-from-register';
import { activateWhatChanged } from './what-changed';

export function activateNetwork(extension: Extension): void {
  const pages = new Pages(extension);
  const assign = activateAssign(extension, pages);
  addCommand(extension, 'assignChannels', (passed?: unknown) => assign(targetApplication(passed)));
  addCommand(extension, 'importSites', (passed?: unknown) => importSites(extension, pages, passed));
  addCommand(extension, 'startFromRegister', () => startFromRegister(extension));
  addCommand(extension, 'lookUpPlace', () => lookUpPlace(extension, pages));
  activateWhatChanged(extension, pages);
}
