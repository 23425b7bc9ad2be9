import { commandsOffered, formOf, JOINT_TYPES } from '../../design/mechanism/joint-types.ts';
import { Joint } from '../../design/mechanism/joint.ts';
import { mechanismsOf } from '../../design/mechanism/mechanism.ts';
import type { Mechanism } from '../../design/mechanism/mechanism.ts';
import { componentsOf } from '../../design/product/component.ts';
import { pathOf } from '../../design/references.ts';
import { compose, matrixOf } from '../../geometry/pose.ts';
import type { Parameter } from '../../model/parameter.ts';
import { LENGTH } from '../../units/number-type.ts';
import { displayUnit, exactText } from '../../units/show.ts';
import type { Commands } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { rehearse } from '../modelling/rehearse.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { summarise } from '../summaries/node-summary.ts';
import { summariseValue } from '../summaries/value-summary.ts';

const allOf = ({ activeDocument }: Session) => (activeDocument ? mechanismsOf(activeDocument) : []);

function summariseMechanism(session: Session, mechanism: Mechanism) {
  const { fixed, mobility, freeMotions, commands, time, joints } = mechanism;
  const control = (parameter: Parameter, of: string) => ({
    ...summarise(session, parameter),
    value: summariseValue(parameter, session.options),
    of,
  });
  return {
    ...summarise(session, mechanism),
    fixed: pathOf(fixed),
    mobility: mobility.value as number,
    freeMotions: freeMotions.value as number,
    joints: joints.map(({ path, name, type, components }) => ({
      path,
      name,
      offers: commandsOffered(type),
      between: components.map((own) => own.path),
    })),
    commands: commands.map(({ command, joint }) => control(command, joint.name)),
    /** Only where a law reads it. */
    time: time.readers.length > 0 ? control(time, 'Laws') : undefined,
  };
}

export type MechanismSummary = ReturnType<typeof summariseMechanism>;

export const mechanisms = (session: Session) => allOf(session).map((own) => summariseMechanism(session, own));

export const componentPaths = ({ activeDocument }: Session) =>
  activeDocument ? componentsOf(activeDocument).map(({ path }) => path) : [];

/** Each stands on its joint's first component, so that a replay can carry it along. */
export function jointMarkers(session: Session) {
  return allOf(session)
    .flatMap(({ joints }) => joints)
    .flatMap((joint) => {
      const component = joint.ends[0]?.component;
      if (!component?.attached || !joint.active) return [];
      const { id, name, type, commands } = joint;
      const { origin, z: axis } = joint.frameOn(0);
      const hasAxis = type !== 'Spherical' && type !== 'Rigid';
      const on = { id: component.id, matrix: matrixOf(component.pose) };
      return { id, name, type, commanded: commands.length > 0, on, origin, axis: hasAxis ? axis : undefined };
    });
}

/** The types of joint, and with an `id` that joint as it stands. */
export function jointForm(session: Session, { id }: { id?: string }) {
  const types = JOINT_TYPES.map((type) => ({ type, ...formOf(type), offers: commandsOffered(type) }));
  const joint = nodeOf(session, id);
  if (!(joint instanceof Joint)) return { types };
  const [first, second] = joint.ends.map(({ component }) => component);
  const frame = first?.attached ? compose(first.pose, joint.frameOn(0)) : undefined;
  const tidy = (value: number) => Number(value.toFixed(9)) + 0;
  const edited = {
    path: joint.path,
    name: joint.name,
    mechanism: joint.mechanism.path,
    type: joint.type,
    between: joint.ends.map(({ component }) => pathOf(component) ?? undefined),
    joints: joint.coupled.map((own) => pathOf(own.joint) ?? undefined),
    picks: joint.ends.map(({ component, pick }) => {
      const names: string[] = [];
      let document = component?.linked;
      for (const step of pick?.of ?? []) {
        const node = document?.byId(step);
        names.push(node?.name ?? step);
        document = document && componentsOf(document).find((own) => own === node)?.linked;
      }
      return pick && { body: names.join('\\'), kind: pick.kind, name: pick.name };
    }),
    origin: frame?.origin.map((length) => exactText(tidy(length), displayUnit(LENGTH, session.options))),
    axis: frame?.z.map((share) => String(tidy(share))),
    secondAxis: second?.attached
      ? compose(second.pose, joint.frameOn(1)).x.map((share) => String(tidy(share)))
      : undefined,
    commands: joint.commands.map(({ coordinate }) => coordinate.name),
    factor: joint.factor && summariseValue(joint.factor, session.options).exact,
  };
  return { types, edited };
}

/** Where the components would lie after some commands, and how the mechanism would fare. */
export function jointTrial(session: Session, { commands, mechanism }: { commands: Commands; mechanism?: string }) {
  const tried = onceKernelIsLoaded(session, () =>
    rehearse(session, commands, () => {
      const own = allOf(session).find(({ path }) => path === mechanism) ?? allOf(session).at(-1)!;
      const troubled = [...own.joints, own].find(({ status }) => status === 'error');
      return {
        poses: Object.fromEntries(own.groups.flat().map(({ id, pose }) => [id, matrixOf(pose)])),
        freeMotions: own.troubled ? undefined : (own.freeMotions.value as number),
        problem: (troubled ?? own).condition(session).problems[0],
      };
    }),
  );
  return tried && { ...tried.answer, refusal: tried.refusal?.message };
}
