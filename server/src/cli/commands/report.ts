import type { Command } from 'commander';

export const addReportCommand: (program: Command) => void = () => undefined;
