// How the national register's 2.15 million devices are spread over the spectrum, in round figures.
import { INTERIOR_PRIMARY_CHANNELS_HZ } from '../server/src/radio/figures';
import { SERVICES } from '../server/src/register/services';
import type { Random } from './extract-random';

export interface Service {
  readonly id: number;
  readonly name: string;
}

/** What one licence covers. */
export interface Assignment {
  readonly service: Service;
  readonly transmitHz: number;
  /** Absent for a service that only transmits. */
  readonly receiveHz?: number;
  readonly bandwidthHz: number;
}

export interface BandPlan {
  readonly devices: number;
  readonly licences: number;
  readonly isMobileNetwork?: boolean;
  assign(random: Random): Assignment;
}

const LAND_MOBILE = SERVICES['land-mobile'];
const FIXED = { id: 203, name: 'Point to Point' };
const BROADCAST = { id: 116, name: 'Retransmission' };
const SPECTRUM = { id: 854, name: 'Spectrum' };

/** Channels `stepKhz` apart, with the receiver on another of them. */
function channels(service: Service, fromMhz: number, toMhz: number, stepKhz: number): BandPlan['assign'] {
  const count = Math.floor(((toMhz - fromMhz) * 1000) / stepKhz);
  return (random) => {
    const channel = (): number => Math.round(fromMhz * 1e6 + random.below(count) * stepKhz * 1000);
    const receiveHz = service === BROADCAST ? undefined : channel();
    return { service, transmitHz: channel(), receiveHz, bandwidthHz: stepKhz * 1000 };
  };
}

function network(devices: number, uplinkMhz: number, downlinkMhz: number, widthMhz: number, blocks: number): BandPlan {
  const assign: BandPlan['assign'] = (random) => {
    const offsetMhz = (random.below(blocks) + 0.5) * widthMhz;
    const [transmitHz, receiveHz] = [(downlinkMhz + offsetMhz) * 1e6, (uplinkMhz + offsetMhz) * 1e6];
    return { service: SPECTRUM, transmitHz, receiveHz, bandwidthHz: widthMhz * 1e6 };
  };
  return { devices, licences: 40, isMobileNetwork: true, assign };
}

function exteriorChannel(random: Random): Assignment {
  // A few channels carry state-wide networks, and most carry little.
  const transmitHz = 148_012_500 + 25_000 * ((39 + 13 * Math.floor(50 * random.fraction() ** 2.5)) % 50);
  if (INTERIOR_PRIMARY_CHANNELS_HZ.includes(transmitHz)) return exteriorChannel(random);
  return { service: SERVICES.exterior, transmitHz, bandwidthHz: 25_000 };
}

function interiorChannel(random: Random): Assignment {
  const transmitHz = INTERIOR_PRIMARY_CHANNELS_HZ[random.below(INTERIOR_PRIMARY_CHANNELS_HZ.length)] ?? 0;
  return { service: SERVICES.interior, transmitHz, bandwidthHz: 25_000 };
}

export const BANDS: readonly BandPlan[] = [
  { devices: 25_200, licences: 6000, assign: channels(LAND_MOBILE, 2, 30, 12.5) },
  { devices: 14_100, licences: 7000, assign: channels(LAND_MOBILE, 66, 104, 25) },
  { devices: 5200, licences: 2600, assign: channels(LAND_MOBILE, 118, 137, 25) },
  { devices: 1500, licences: 750, assign: channels(SERVICES.amateur, 144, 148, 25) },
  { devices: 1400, licences: 1100, assign: exteriorChannel },
  { devices: 560, licences: 520, assign: interiorChannel },
  { devices: 200, licences: 100, assign: channels(LAND_MOBILE, 149.1, 149.25, 12.5) },
  { devices: 48_400, licences: 22_000, assign: channels(LAND_MOBILE, 149.25, 174, 12.5) },
  { devices: 166_000, licences: 65_000, assign: channels(LAND_MOBILE, 403, 520, 12.5) },
  { devices: 2400, licences: 2400, assign: channels(BROADCAST, 529.5, 694, 7000) },
  network(190_000, 703, 758, 15, 3),
  network(155_000, 815, 860, 10, 3),
  network(90_000, 890, 935, 12.5, 2),
  network(180_000, 1710, 1805, 25, 3),
  network(250_000, 1920, 2110, 15, 4),
  network(330_000, 2302, 2302, 20, 5),
  network(180_000, 2500, 2620, 20, 3),
  network(330_000, 3425, 3425, 40, 7),
  { devices: 179_330, licences: 56_315, assign: channels(FIXED, 5900, 23_600, 14_000) },
];
