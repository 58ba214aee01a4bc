package dev.fmc.compiler.graph;

import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a basic block. The last of a block, and no other, leaves it. */
public sealed interface Instruction {
    void accept(Visitor visitor);

    /** A case for each form. */
    interface Visitor {
        void assign(Assign assign);

        void guard(Guard guard);

        void reserve(Reserve reserve);

        void pay(Pay pay);

        void effect(Effect effect);

        void invoke(Invoke invoke);

        void jump(Jump jump);

        void branch(Branch branch);

        void leave(Return leave);

        void tailCall(TailCall call);

        void giveUp(GiveUp giveUp);
    }

    record Assign(Register target, Expression value) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }
    }

    /** Gives up unless the condition holds. */
    record Guard(Condition condition, Checkpoint otherwise) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.guard(this);
        }
    }

    /**
     * Makes sure of the fuel for any path to the next reservation. It gives up near a limit, or if the call or the effect
     * before it has. There is one at the start of a method and of a loop, and after each call and effect.
     */
    record Reserve(long work, Checkpoint at) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.reserve(this);
        }
    }

    /** Pays for the actions since the last checkpoint, out of what is reserved. */
    record Pay(long work, long steps) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.pay(this);
        }
    }

    /** An action that the host may see, which may charge for itself and may give up, as a callee does. */
    record Effect(Expression action, @Nullable Register result) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.effect(this);
        }
    }

    /** A call, whose results are those of the checkpoint after it. */
    record Invoke(FlowGraph callee, List<Expression> arguments, Checkpoint after) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.invoke(this);
        }
    }

    record Jump(BasicBlock target, List<Expression> arguments) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.jump(this);
        }
    }

    record Branch(Condition condition, BasicBlock then, BasicBlock otherwise) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.branch(this);
        }
    }

    record Return(List<Expression> results) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.leave(this);
        }
    }

    /** A call whose results are the method's. It takes Java stack, but saves no frame when that is unwound. */
    record TailCall(FlowGraph callee, List<Expression> arguments) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.tailCall(this);
        }
    }

    record GiveUp(Checkpoint at) implements Instruction {
        @Override
        public void accept(Visitor visitor) {
            visitor.giveUp(this);
        }
    }
}
