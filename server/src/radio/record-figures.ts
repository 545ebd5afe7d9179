// Figures and instruments from outside RALI LM 2, which the open items rest on. No verdict does.
import type { Band } from './figures';
import { watts } from './power';

/** Radiocommunications (Labelling) Determination 2023: a fixed transmitter at a communal site carries a label. */
export const COMMUNAL_SITE = {
  labelledAbove: watts(2),
  band: { fromHz: 30_000_000, toHz: 300_000_000 } satisfies Band,
  radiusKm: 0.2,
  leastTransmitters: 2,
} as const;

/** The two routes to low risk in the Apparatus Licence Determination 2015, as others report them. A guide only. */
export const LOW_RISK_EXPOSURE = {
  leastHeightM: 10,
  mostEirp: watts(3200),
  mostPower: watts(100),
} as const;

/** Each as the RALI cites it, and then what has followed it. */
export const INSTRUMENTS = {
  apparatus: {
    cited: 'Radiocommunications Licence Conditions (Apparatus Licence) Determination 2015',
    successor:
      'It was repealed on 31 March 2025 by the Radiocommunications Licence Conditions (Transmitter Licence) Determination 2025 (F2025L00389), whose criteria this tool does not have.',
  },
  landMobile: {
    cited: 'Radiocommunications Licence Conditions (Land Mobile Licence) Determination 2015',
    successor: 'It is reported to have a 2025 successor (F2025L01132), which this tool does not have.',
  },
  classLicence: {
    cited: 'Radiocommunications (Low Interference Potential Devices) Class Licence 2015',
    successor: 'It is reported to have a 2025 successor (F2025L01047), which this tool does not have.',
  },
} as const;
