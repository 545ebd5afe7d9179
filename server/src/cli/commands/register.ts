import type { Command } from 'commander';

export const addRegisterCommand: (program: Command) => void = () => undefined;
