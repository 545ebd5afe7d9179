import type { Tone } from './scene';

export type Palette = Readonly<Record<Tone | 'paper' | 'ink' | 'line' | 'sea' | 'ring', string>>;

/** For the report. Every colour that text takes has a contrast of at least 4.5 to 1 on the paper. */
export const PRINT_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1b1f24',
  line: '#b4bcc6',
  sea: '#e3eef7',
  ring: '#2b5f9e',
  bad: '#b3261e',
  warning: '#8f5a00',
  unknown: '#6b3fa0',
  accepted: '#1a5fa8',
  good: '#1d7039',
  quiet: '#5c6570',
};

/** The background of a box in each tone. */
export const PRINT_TINTS: Readonly<Record<Tone, string>> = {
  bad: '#fcebea',
  warning: '#fdf3dc',
  unknown: '#f0e9f8',
  accepted: '#e7f0fa',
  good: '#e8f5ec',
  quiet: '#f1f3f5',
};
