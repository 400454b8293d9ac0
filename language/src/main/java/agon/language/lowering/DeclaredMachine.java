package agon.language.lowering;

import agon.solver.distributed.MooreMachine;
import java.util.List;

/** A {@code machine} of a model. With parameters, it is a machine for each of several processes. */
public record DeclaredMachine(String name, ArenaRules arena, List<Member> members) implements Inquiry.Checked {
    /** The machine of one process, with the states that it can reach from its initial one. */
    public record Member(String process, MooreMachine machine, List<String> states) {}
}
