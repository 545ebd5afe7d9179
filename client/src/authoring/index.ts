import { addCommand, type Extension } from '../extension-context';
import { newApplication } from './new-application';
import { pickChannel } from './pick-channel';

export function activateAuthoring(extension: Extension): void {
  addCommand(extension, 'newApplication', () => newApplication(extension));
  addCommand(extension, 'pickChannel', (uri?: unknown, index?: unknown) => pickChannel(extension, uri, index));
}
