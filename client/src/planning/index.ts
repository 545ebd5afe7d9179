import { addCommand, targetApplication, type Extension } from '../extension-context';
import { activateAssign } from './assign';
import { lookUpPlace } from './look-up-place';
import { pickChannel } from './pick-channel';

export function activatePlanning(extension: Extension): void {
  const assign = activateAssign(extension, extension.pages);
  addCommand(extension, 'assignChannels', (passed?: unknown) => assign(targetApplication(passed)));
  addCommand(extension, 'pickChannel', (uri?: unknown, index?: unknown) => pickChannel(extension, uri, index));
  addCommand(extension, 'lookUpPlace', () => lookUpPlace(extension, extension.pages));
}
