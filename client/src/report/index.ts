import { addCommand, targetApplication, type Extension } from '../extension-context';
import { generate } from './generate';

export function activateReport(extension: Extension): void {
  addCommand(extension, 'generateReport', (passed?: unknown, format?: unknown) =>
    generate(extension, 'report', targetApplication(passed), format),
  );
  addCommand(extension, 'export', (passed?: unknown, format?: unknown) =>
    generate(extension, 'export', targetApplication(passed), format),
  );
}
