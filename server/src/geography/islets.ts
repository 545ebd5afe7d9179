import type { Position } from '../radio/geodesy';

const islet = (name: string, latitude: number, longitude: number): { name: string; position: Position } => ({
  name,
  position: { latitude, longitude },
});

/**
 * Cays and islets that have a resort, a camp or a light, lie far from other land, and are too small for the coast's
 * data. The list is our own estimate, model-labelled and from no chart. Ten are within 1 km of a register site.
 */
export const ISLETS = [
  islet('Booby Island', -10.6, 141.91),
  islet('Raine Island', -11.59, 144.03),
  islet('Browse Island', -14.11, 123.55),
  islet('Willis Island', -16.29, 149.97),
  islet('Michaelmas Cay', -16.61, 145.97),
  islet('Green Island', -16.76, 145.97),
  islet('North Reef', -23.19, 151.9),
  islet('Cato Island', -23.25, 155.54),
  islet('North West Island', -23.3, 151.71),
  islet('Wilson Island', -23.3, 151.92),
  islet('Heron Island', -23.44, 151.91),
  islet('One Tree Island', -23.51, 152.09),
  islet('Masthead Island', -23.54, 151.73),
  islet('Lady Musgrave Island', -23.91, 152.39),
  islet('North Solitary Island', -29.92, 153.39),
  islet('South Solitary Island', -30.21, 153.27),
  islet('Troubridge Island', -35.12, 137.83),
  islet('Lady Julia Percy Island', -38.42, 142),
];
