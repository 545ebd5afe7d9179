// The process that the VS Code client starts.
import { startServer } from './server';

startServer(false);
