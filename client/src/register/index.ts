import { addCommand, type Extension } from '../extension-context';
import { chooseRegister } from './choose';
import { offerRegisterOnce } from './offer';
import { downloadRegister, importRegister } from './replace';

export function activateRegister(extension: Extension): void {
  addCommand(extension, 'importRegister', (source?: unknown) => importRegister(extension, source));
  addCommand(extension, 'downloadRegister', () => downloadRegister(extension));
  addCommand(extension, 'chooseRegister', chooseRegister);
  offerRegisterOnce(extension);
}
