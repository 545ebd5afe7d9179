// Installs code-server ahead of a run that has no network: `tsx test/editor/install.ts`.
import { installCodeServer } from './harness/install-code-server';

installCodeServer('oldest');
installCodeServer('newest');
