/** `BodyFeature` reads as Body, and `SimpleHole` as Simple hole. */
export const plainTypeName = (name: string) =>
  name
    .replace('VBScript', 'Macro')
    .replace('CircPattern', 'CircularPattern')
    .replace('OpenBody', 'GeometricalSet')
    .replace('Optimization', 'Optimisation')
    .replace(/.+(?=UserFeature$)/, '')
    .replace(/(?<=.)(?<!User)Feature$/, '')
    .replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
