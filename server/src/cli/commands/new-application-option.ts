import { Option } from 'commander';

export function newApplicationOption(): Option {
  return new Option(
    '--output <file>',
    'write a new application here, and never over a file (default: standard output)',
  );
}
