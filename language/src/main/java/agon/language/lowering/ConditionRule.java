package agon.language.lowering;

import agon.language.expression.Frame;

/** A compiled condition on clocks or counters, whose constants depend on the parameters around it. */
interface ConditionRule {
    Condition at(Frame frame);
}
