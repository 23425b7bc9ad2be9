import { Body } from '../../design/body/body.ts';
import { Mechanism } from '../../design/mechanism/mechanism.ts';
import { Component } from '../../design/product/component.ts';
import { driverOf } from '../../engine/computation.ts';
import type { Computation } from '../../engine/computation.ts';
import { allOutputs, connect } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Value } from '../../units/value.ts';
import { forceUpdate } from '../findings.ts';
import { downstreamOf } from '../reach.ts';

/** What is varied, evenly from first sample to last. Numbers are SI. */
export interface Drive {
  readonly parameter: Parameter;
  readonly from: number;
  readonly to: number;
}

/** Where a motion stands, as far as what comes next depends on it. It refers to no node. */
export interface Moment {
  readonly values: readonly Value[];
  readonly approaches: readonly Mechanism['approach'][];
}

/** Takes the design along a drive, inside a trial. */
export class Motion {
  readonly affected: readonly Computation[];
  private readonly written: readonly Parameter[];
  private readonly mechanisms: readonly Mechanism[];

  /** `later` are parameters that rules write through objects, but only once the motion is under way. */
  constructor(
    private readonly drive: Drive,
    later: readonly Node[] = [],
  ) {
    this.affected = downstreamOf([drive.parameter, ...later]);
    this.mechanisms = this.affected.filter((own) => own instanceof Mechanism);
    this.written = [drive.parameter, ...later, ...this.affected.flatMap(allOutputs)]
      .filter((node) => node instanceof Parameter)
      .filter(({ value }) => typeof value !== 'object');
  }

  /** Whether it changes the look of a product by more than the poses of its own components. */
  reshapes(product: Document): boolean {
    const isLook = ({ original: { parent, document } }: Parameter) =>
      parent instanceof Component || (document !== product && parent?.parent instanceof Component);
    return this.affected.some((own) => own instanceof Body) || this.written.some(isLook);
  }

  /** `share` runs from 0 to 1. */
  goTo(trial: Transaction, share: number): void {
    const { parameter, from, to } = this.drive;
    const value = share === 1 ? to : from + (to - from) * share;
    const driver = driverOf(parameter);
    if (driver) connect(trial.journal, driver, { driving: false, inputs: [], found: undefined });
    parameter.requireAllowed(value);
    trial.overwrite(parameter, value);
    forceUpdate(
      trial,
      this.affected.filter(({ settings }) => settings.update),
    );
    trial.settle();
    trial.messages.length = 0;
  }

  moment(): Moment {
    return {
      values: this.written.map(({ value }) => value),
      approaches: this.mechanisms.map(({ approach }) => approach),
    };
  }

  /** Brings a moment of an earlier trial into a new one. The update is left to `goTo`. */
  resume({ journal, scheduler }: Transaction, { values, approaches }: Moment): void {
    this.written.forEach((parameter, i) => journal.write(parameter, values[i]!));
    this.mechanisms.forEach((mechanism, i) => journal.set(mechanism, 'approach', approaches[i]));
    for (const own of this.affected) scheduler.schedule(own);
  }
}
