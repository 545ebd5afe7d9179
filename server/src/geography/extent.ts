import type { Box } from '../radio/geodesy';

/** In whole degrees. The coast is that of every country in here, from Heard Island to Norfolk Island. */
export const MAPPED: Box = { south: -56, west: 72, north: -8, east: 169 };
