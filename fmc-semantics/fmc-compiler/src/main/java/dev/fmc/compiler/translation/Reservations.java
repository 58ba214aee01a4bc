package dev.fmc.compiler.translation;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.graph.BasicBlock;
import dev.fmc.compiler.graph.Instruction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out how much each {@link Instruction.Reserve} must find: the most work on any path from there to the next. */
final class Reservations {
    private Reservations() {}

    /** Every jump goes to a later block, or to one that starts by reserving. */
    static void fillIn(List<BasicBlock> blocks) {
        Map<BasicBlock, Long> needs = new HashMap<>();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            List<Instruction> instructions = blocks.get(b).instructions;
            long need = 0;

            for (int i = instructions.size() - 1; i >= 0; i--) {
                Instruction instruction = instructions.get(i);
                if (instruction instanceof Instruction.Jump jump) {
                    need = needs.getOrDefault(jump.target(), 0L);
                } else if (instruction instanceof Instruction.Branch branch) {
                    need = Math.max(
                            requireNonNull(needs.get(branch.then())), requireNonNull(needs.get(branch.otherwise())));
                } else if (instruction instanceof Instruction.Pay pay) {
                    need += pay.work();
                } else if (instruction instanceof Instruction.Reserve reserve) {
                    instructions.set(i, new Instruction.Reserve(need, reserve.at()));

                    need = 0;
                }
            }
            needs.put(blocks.get(b), need);
        }
    }
}
