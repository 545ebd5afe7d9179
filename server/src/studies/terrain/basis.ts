// The model and the assumptions that are shown with every estimate.
import { ASSIGNMENT_MODEL, FAST_MAIN_ABOVE_BAUD, REUSE_DISTANCE_KM, SERVICE_AREA_KM } from '../../radio/figures';
import { decimal } from '../../radio/format';
import * as figures from '../../radio/propagation/figures';
import type { Basis, Fact } from './results';
import type { Assumptions } from './survey';

const ITM = 'the Irregular Terrain Model (Longley-Rice) 1.2.2';
const MODEL_CREDIT = 'The Irregular Terrain Model is the work of the U.S. NTIA.';
export const TERRAIN_CREDIT =
  'Terrain: SRTM and GMTED2010 data courtesy of the U.S. Geological Survey; ETOPO1, NOAA; © Commonwealth of Australia ' +
  '(Geoscience Australia) 2017.';

export function basisOf(study: 'coverage' | 'path' | 'departure', settings: Assumptions, fictional: boolean): Basis {
  const { propagation } = settings;
  const models =
    study === 'coverage' ? `${ITM} at ${propagation.timePercent}% of time` : `${ITM} and ITU-R P.526's diffraction`;
  const withService = study === 'path' ? [] : serviceFacts(settings);
  return {
    summary: `An estimate, from ${models}${fictional ? ', on FICTIONAL terrain' : ''}. RALI LM 2 names no model.`,
    assumptions: [
      ['Wanted signal', `Irregular Terrain Model 1.2.2, point to point, at ${propagation.timePercent}% of time`],
      ...(study === 'coverage' ? [] : interferenceFacts(propagation)),
      ...withService,
      ...(study === 'coverage' ? [['Reach', `${figures.STUDY_REACH_KM} km from each transmitter`] as const] : []),
      ...(study === 'departure' ? DEPARTURE_FACTS : []),
      ['Pager', `${settings.pagerHeightM} m above the ground, with ${propagation.polarisation} polarisation`],
      ['Antenna', 'The same EIRP in all directions'],
      [
        'Climate',
        `${propagation.climate.replaceAll('-', ' ')} (${figures.CLIMATES.indexOf(propagation.climate) + 1}), ` +
          `with N0 ${propagation.refractivity}`,
      ],
      ['Ground', `Permittivity ${propagation.permittivity}, and ${propagation.conductivitySm} S/m`],
      ['Variability', `Mode ${propagation.variability}, in ${propagation.situationPercent}% of situations`],
      ['Terrain', `${fictional ? 'FICTIONAL' : 'SRTM'}, each ${figures.PROFILE_STEP_M} m, with no trees or buildings`],
    ],
    credit: `${fictional ? 'The terrain is made up.' : TERRAIN_CREDIT} ${MODEL_CREDIT}`,
    fictional,
  };
}

function serviceFacts({ thresholdDbuVm, indoorLossDb }: Assumptions): Fact[] {
  const usual =
    `${figures.THRESHOLD_DBUVM} dBµV/m, or ${figures.FAST_THRESHOLD_DBUVM} above ${FAST_MAIN_ABOVE_BAUD} baud ` +
    '(our assumption)';
  const outdoors = thresholdDbuVm === undefined ? usual : `${decimal(thresholdDbuVm, 1)} dBµV/m`;
  return [
    ['Served outdoors', `${outdoors}; anywhere within ${figures.MODEL_LIMITS.leastKm} km`],
    ['Served indoors', `${indoorLossDb} dB more`],
  ];
}

function interferenceFacts(propagation: figures.Propagation): Fact[] {
  const { interferenceTimePercent, earthRadiusFactor, diffractionPermittivity, diffractionConductivitySm } =
    propagation;
  const factor = earthRadiusFactor === 4 / 3 ? '4/3' : decimal(earthRadiusFactor, 3);
  return [
    [
      'Unwanted signal',
      `The lower loss of that model at ${interferenceTimePercent}% of time, and free space plus ITU-R P.526 ` +
        'diffraction (delta-Bullington)',
    ],
    [
      'For P.526',
      `An earth radius of ${factor} × 6371 km; permittivity ${diffractionPermittivity}, and ${diffractionConductivitySm} S/m`,
    ],
  ];
}

const DEPARTURE_FACTS: readonly Fact[] = [
  [
    'Harmed',
    `Served outdoors within ${SERVICE_AREA_KM} km, with the wanted signal under ${ASSIGNMENT_MODEL.protectionRatioDb} dB ` +
      `above the unwanted one. An adjacent channel is ${ASSIGNMENT_MODEL.adjacentChannelIsolationDb} dB weaker`,
  ],
  ['Reference', `The same two stations, ${REUSE_DISTANCE_KM} km apart over smooth earth`],
];
