// Mocha loads this before any test file, so that no test reads or replaces the user's own register.
import { temporaryFolder } from './temporary-folder';

process.env.PAGING_LICENCE_DATA = temporaryFolder();
