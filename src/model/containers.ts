import { Node } from './node.ts';

export class ParameterSet extends Node {
  get kind(): string {
    return 'parameter-set';
  }

  get typeName(): string {
    return 'ParameterSet';
  }
}

export class RelationSet extends Node {
  get kind(): string {
    return 'relation-set';
  }

  get typeName(): string {
    return 'RelationSet';
  }
}

/** A part of a feature that holds some of its parameters, such as a pad's `FirstLimit`. */
export class Group extends Node {
  constructor(
    owner: Node,
    name: string,
    readonly typeName: string,
  ) {
    super(owner.document, name);
  }

  get kind(): string {
    return 'group';
  }
}
