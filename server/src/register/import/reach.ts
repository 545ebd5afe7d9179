// Which frequencies can matter to a rule, under any criteria file. A change here is a new snapshot version.
import { widened } from '../../radio/channel-plan';
import { COORDINATED_BAND, CRITERIA_LIMITS } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ, INDUCTIVE_LOOP_BAND, INTERIOR_27_MHZ_CHANNELS_HZ } from '../../radio/figures';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';

const { harmonicOrder, harmonicSpreadHz } = CRITERIA_LIMITS;

const LOWER_PAGING = [
  INDUCTIVE_LOOP_BAND,
  ...INTERIOR_27_MHZ_CHANNELS_HZ.map((hz) => widened({ fromHz: hz, toHz: hz }, CHANNEL_WIDTH_HZ)),
];

const HARMONICS = Array.from({ length: harmonicOrder - 1 }, (_, index) => {
  const order = index + 2;
  const { fromHz, toHz } = widened(COORDINATED_BAND, harmonicSpreadHz);
  return { fromHz: order * fromHz, toHz: order * toHz };
});

const FOR_TRANSMITTERS = [SITE_EQUIPMENT_BAND, ...LOWER_PAGING];
const FOR_RECEIVERS = [...FOR_TRANSMITTERS, ...HARMONICS];

export function isWithinReach(frequencyHz: number, bandwidthHz: number | undefined, receives: boolean): boolean {
  const halfWidthHz = (bandwidthHz ?? CHANNEL_WIDTH_HZ) / 2;
  for (const { fromHz, toHz } of receives ? FOR_RECEIVERS : FOR_TRANSMITTERS) {
    if (frequencyHz + halfWidthHz >= fromHz && frequencyHz - halfWidthHz <= toHz) return true;
  }
  return false;
}
