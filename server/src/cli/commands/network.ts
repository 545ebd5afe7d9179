import type { Command } from 'commander';

export const addNetworkCommand: (program: Command) => void = () => undefined;
