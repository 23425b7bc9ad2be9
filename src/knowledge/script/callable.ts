import type { Wiring } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { NONE } from '../../model/node.ts';
import { ScriptRelation } from './script-relation.ts';

/** A script that runs only when it is called. In the graph it merely passes on that something it reads has changed. */
export abstract class Callable extends ScriptRelation {
  override get intrinsicNames(): readonly string[] {
    return NONE;
  }

  override get automatic(): boolean {
    return false;
  }

  override get counted(): boolean {
    return false;
  }

  override get recomputable(): boolean {
    return true;
  }

  override wiring(): Wiring {
    return { inputs: this.script.reads, outputs: [this], mentions: this.script.others };
  }

  run(transaction: Transaction): 'ok' {
    this.script.requireProgram();
    transaction.scheduler.wakeReaders(this);
    return 'ok';
  }
}
