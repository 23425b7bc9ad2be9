/** Each has `NAME.knurl` and `NAME.png` in `public/samples/`. */
export const SAMPLES = [
  { name: 'bracket', title: 'Bracket', text: 'A rule takes the thinnest stock plate that carries the load.' },
  {
    name: 'ball-bearing',
    title: 'Ball bearing',
    text: 'A catalogue drives the rings, and a formula counts the balls.',
  },
  { name: 'pipe-flange', title: 'Pipe flange', text: 'The bolt circle follows the rating, after EN 1092-1.' },
  { name: 'box-beam', title: 'Box beam', text: 'An optimisation finds the lightest section that passes the checks.' },
  { name: 'hollow-cylinder', title: 'Hollow cylinder', text: 'A pad and a hole, ready for your first formula.' },
] as const;
