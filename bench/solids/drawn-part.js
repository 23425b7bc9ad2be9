import { bodiesOf } from '../../dist/lib/design/body/body.js';
import { Session } from '../../dist/lib/workspace/session.js';

export const mm = (...lengths) => lengths.map((length) => `${length}mm`);

/** A workspace that meshes as the viewport does. No command gives that mesh, so it is taken from the session. */
export class DrawnPart {
  session = new Session();
  #drawn = new Set();

  static async create(name) {
    const part = new DrawnPart();
    await part.run({ op: 'document.create', kind: 'part', name });
    return part;
  }

  run = (commands) => this.session.run(commands);

  /** Sets a length in mm, and gives the meshes of the bodies that have changed. */
  async setAndDraw(target, length) {
    await this.run({ op: 'parameter.set', target, value: `${length}mm` });
    return this.session.trial([], () => {
      const solids = bodiesOf(this.session.activeDocument).flatMap((body) => body.solid(this.session) ?? []);
      const meshes = solids.filter(({ key }) => !this.#drawn.has(key)).map((solid) => solid.mesh());
      this.#drawn = new Set(solids.map(({ key }) => key));
      return meshes;
    });
  }

  /** In mm³. */
  async volumeOf(body) {
    return (await this.run({ op: 'evaluate', expression: `smartVolume(${body})` })).result.value * 1e9;
  }
}
